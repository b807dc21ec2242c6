/** Published parameter sets, and what is read from users' tables. All values are SI. */
@NullMarked
package org.hemoloop.datasets;

import org.jspecify.annotations.NullMarked;
