/**
 * Easing functions, after d3-ease. Each takes a time from 0 to 1 and gives the progress, which is 0
 * at 0 and 1 at 1 but may overshoot in between. All are immutable and may be shared between
 * threads.
 */
@NullMarked
package io.d3j.ease;

import org.jspecify.annotations.NullMarked;
