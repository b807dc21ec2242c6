/** The command {@code hemoloop} itself, whose subcommands lie in the packages below. */
@NullMarked
package org.hemoloop.cli.internal;

import org.jspecify.annotations.NullMarked;
