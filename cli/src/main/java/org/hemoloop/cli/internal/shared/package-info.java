/** What commands share: options, output, and the care of files. */
@NullMarked
package org.hemoloop.cli.internal.shared;

import org.jspecify.annotations.NullMarked;
