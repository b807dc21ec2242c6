/** The commands that read or write a scenario without running it, and {@code serve}. */
@NullMarked
package org.hemoloop.cli.internal.scenario;

import org.jspecify.annotations.NullMarked;
