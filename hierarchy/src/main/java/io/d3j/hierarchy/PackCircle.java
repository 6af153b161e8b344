package io.d3j.hierarchy;

import io.d3j.path.Positioned;

/** A circle by its centre and radius. */
public record PackCircle(double x, double y, double r) implements Positioned {}
