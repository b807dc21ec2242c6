/** The commands that simulate: {@code run} and {@code study}. */
@NullMarked
package org.hemoloop.cli.internal.run;

import org.jspecify.annotations.NullMarked;
