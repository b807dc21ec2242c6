/** The one reader of users' tables, and the waveforms read with it. */
@NullMarked
package org.hemoloop.datasets.internal.tables;

import org.jspecify.annotations.NullMarked;
