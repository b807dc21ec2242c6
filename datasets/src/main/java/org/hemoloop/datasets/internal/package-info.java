/** What Hemoloop's readers of users' input share. Not part of the API. */
@NullMarked
package org.hemoloop.datasets.internal;

import org.jspecify.annotations.NullMarked;
