/** JavaScript's arithmetic, equality and order. Shared between d3j's modules; not API. */
@NullMarked
package io.d3j.array.internal;

import org.jspecify.annotations.NullMarked;
