/**
 * Geometry of the plane, after d3-delaunay, d3-contour, d3-quadtree, d3-polygon and d3-hexbin.
 * Start at {@link io.d3j.spatial.Spatial} or {@link io.d3j.spatial.Delaunay}.
 *
 * <p>Unless accessors are given, a point is a {@link io.d3j.path.Positioned} or a pair of numbers
 * in an array or a list. Triangulations, quadtrees, bins and densities leave out points with a
 * coordinate that is NaN or infinite. The y axis points down, as in SVG.
 */
@NullMarked
package io.d3j.spatial;

import org.jspecify.annotations.NullMarked;
