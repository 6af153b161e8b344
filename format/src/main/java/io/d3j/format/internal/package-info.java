/** JavaScript's conversions to text. Shared between d3j's modules; not API. */
@NullMarked
package io.d3j.format.internal;

import org.jspecify.annotations.NullMarked;
