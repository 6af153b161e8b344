/**
 * Generators that turn data into paths, and the layouts that feed them: d3-shape, d3-chord and
 * d3-sankey. Start at {@link io.d3j.shape.Shapes}.
 *
 * <p>A datum type enters a chain with its first typed lambda or method reference, as in {@code
 * line().x((Sale d) -> d.day()).y(d -> d.price())}: each accessor's setter returns the same object,
 * narrowed to the accessor's type. Use that result rather than an older, wider reference.
 *
 * <p>Input is never modified. Once configured, any generator or layout may be shared between
 * threads, unless it has a {@code context}.
 */
@NullMarked
package io.d3j.shape;

import org.jspecify.annotations.NullMarked;
