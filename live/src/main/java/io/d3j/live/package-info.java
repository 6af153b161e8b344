/**
 * Shows documents live in a browser. Start at {@link io.d3j.live.Live}.
 *
 * <p>A document goes in. Its changes reach the page as patches, at most one a frame, and the page's
 * events come back to its listeners. Listeners and timers of one document never run at the same
 * time. Text stays text: the page builds nodes one by one and parses no markup.
 */
@NullMarked
package io.d3j.live;

import org.jspecify.annotations.NullMarked;
