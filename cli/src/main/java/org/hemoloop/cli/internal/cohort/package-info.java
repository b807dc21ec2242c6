/** The commands {@code fit} and {@code sweep}. */
@NullMarked
package org.hemoloop.cli.internal.cohort;

import org.jspecify.annotations.NullMarked;
