/** Numbers with units, as users write them. */
@NullMarked
package org.hemoloop.datasets.internal.units;

import org.jspecify.annotations.NullMarked;
