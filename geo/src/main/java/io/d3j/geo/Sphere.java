package io.d3j.geo;

/** The whole globe, D3's {@code {type: "Sphere"}}: drawn, it is the outline of a projection. */
public record Sphere() implements Geometry {}
