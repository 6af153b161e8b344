/** Test support: reads the values recorded from real D3 and compares results with them. */
@NullMarked
package io.d3j.conformance;

import org.jspecify.annotations.NullMarked;
