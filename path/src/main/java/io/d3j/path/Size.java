package io.d3j.path;

/** The dimensions of a layout or a cell: D3's {@code [width, height]}. */
public record Size(double width, double height) {}
