/** Models in other layouts, rewritten as scenarios. */
@NullMarked
package org.hemoloop.scenarios.internal.importers;

import org.jspecify.annotations.NullMarked;
