/** The entry point of the command line. */
@NullMarked
package org.hemoloop.cli;

import org.jspecify.annotations.NullMarked;
