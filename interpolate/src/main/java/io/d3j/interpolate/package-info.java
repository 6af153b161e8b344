/**
 * Interpolators, after d3-interpolate, with OKLab, OKLCH and path morphing besides.
 *
 * <p>An interpolator reads its two ends when it is made and never changes, so it may be shared
 * between threads. Each result is new and safe to keep.
 */
@NullMarked
package io.d3j.interpolate;

import org.jspecify.annotations.NullMarked;
