/** Small helpers that Hemoloop's modules share for users' text and files. No API. */
@NullMarked
package org.hemoloop.common.internal;

import org.jspecify.annotations.NullMarked;
