/** The picture of a vessel's caps, which the command draws. */
@NullMarked
package org.hemoloop.vessel.mesh.internal.picture;

import org.jspecify.annotations.NullMarked;
