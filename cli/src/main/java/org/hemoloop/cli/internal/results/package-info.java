/** The commands that read result folders. */
@NullMarked
package org.hemoloop.cli.internal.results;

import org.jspecify.annotations.NullMarked;
