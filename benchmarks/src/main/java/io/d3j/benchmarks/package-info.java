/**
 * JMH benchmarks. They use the public API as a program would, on the data of {@code
 * conformance/lib/workloads.mjs}.
 */
@NullMarked
package io.d3j.benchmarks;

import org.jspecify.annotations.NullMarked;
