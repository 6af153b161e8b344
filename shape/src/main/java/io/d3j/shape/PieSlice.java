package io.d3j.shape;

/**
 * One slice of a {@link Pie}, ready for an {@link Arc}.
 *
 * @param <D> the type of the datum
 * @param data the datum
 * @param index the slice's zero-based place around the pie
 * @param value the datum's value
 * @param startAngle where the slice starts, in radians clockwise from twelve o'clock
 * @param endAngle where it ends, padding included
 * @param padAngle the angle to leave between it and its neighbours
 */
public record PieSlice<D>(
    D data, int index, double value, double startAngle, double endAngle, double padAngle) {}
