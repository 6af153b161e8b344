/** Conversions of times that other d3j modules share. Not part of the API. */
@NullMarked
package io.d3j.time.internal;

import org.jspecify.annotations.NullMarked;
