/**
 * Timers and named events, after d3-timer and d3-dispatch.
 *
 * <p>Every timer belongs to a {@link io.d3j.timer.Scheduler}; there is no global clock. Within a
 * frame the time is fixed and timers are called in the order they were started. One started inside
 * a frame is called in that frame if it is due.
 */
@NullMarked
package io.d3j.timer;

import org.jspecify.annotations.NullMarked;
