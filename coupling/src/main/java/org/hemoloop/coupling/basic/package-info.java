/** Small components for open loops and rigid circuits: sources, Windkessels, pipes and buffers. */
@NullMarked
package org.hemoloop.coupling.basic;

import org.jspecify.annotations.NullMarked;
