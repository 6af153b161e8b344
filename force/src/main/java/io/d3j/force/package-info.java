/**
 * Force-directed layout, after d3-force. Start from {@link io.d3j.force.Forces}.
 *
 * <p>Any objects go in as nodes and links, and are never modified. Accessors are given those
 * objects; positions come out through {@link io.d3j.force.SimulationNode} and {@link
 * io.d3j.force.SimulationLink}. The same input gives the same positions on every run, with any
 * number of threads. A simulation and its forces belong to one thread at a time.
 */
@NullMarked
package io.d3j.force;

import org.jspecify.annotations.NullMarked;
