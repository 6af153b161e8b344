/**
 * Map projections, spherical geometry, GeoJSON and TopoJSON, after d3-geo and topojson-client.
 *
 * <p>Positions are longitude and latitude in degrees, joined by great arcs. The inside of a ring is
 * on its right, so an outer ring smaller than a hemisphere winds clockwise. Geometry is immutable.
 * Projections and generators are mutable; once configured, they may be shared between threads.
 * Results are the same on every JDK.
 */
@NullMarked
package io.d3j.geo;

import org.jspecify.annotations.NullMarked;
