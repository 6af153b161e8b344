/**
 * Calendar intervals, ticks, formats and parsers, as in d3-time and d3-time-format, in any zone.
 *
 * <p>A time goes in as an {@code Instant}, {@code ZonedDateTime}, {@code OffsetDateTime} or {@code
 * Date}, or as a {@code LocalDateTime}, {@code LocalDate}, {@code YearMonth} or {@code Year}, which
 * is read in the zone of whatever receives it. It comes out as an {@code Instant}. The resolution
 * is one millisecond. Every type here is immutable and may be shared between threads.
 */
@NullMarked
package io.d3j.time;

import org.jspecify.annotations.NullMarked;
