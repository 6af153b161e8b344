package io.d3j.shape;

/**
 * A stretch of a chord diagram's rim: a whole group, or the part of it where one chord ends.
 *
 * @param index the group's row in the matrix
 * @param startAngle where it starts, in radians clockwise from twelve o'clock
 * @param endAngle where it ends
 * @param value the flow that it stands for
 */
public record ChordGroup(int index, double startAngle, double endAngle, double value) {}
