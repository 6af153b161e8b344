/**
 * Statistics, grouping, ticks, bins and random numbers, and the callback types that all modules
 * share.
 */
@NullMarked
package io.d3j.array;

import org.jspecify.annotations.NullMarked;
