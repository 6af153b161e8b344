package io.d3j.plot;

/** One small multiple: its place in the grid, and how far it is shifted from the first frame. */
record Facet(int column, int row, double dx, double dy) {}
