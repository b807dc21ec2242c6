/** The {@code mesh} commands. */
@NullMarked
package org.hemoloop.cli.internal.mesh;

import org.jspecify.annotations.NullMarked;
