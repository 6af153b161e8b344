package io.d3j.plot;

/**
 * A mark that has no data: an axis, a grid or a frame.
 *
 * @param <M> the type of the mark, which setters return
 */
public abstract class GuideMark<M extends GuideMark<M>> extends StyledMark<M> {
  GuideMark() {}

  /** Sets the colour of a frame's inside, or of an axis's text. */
  public M fill(String color) {
    constant("fill", color);
    return self();
  }

  /** Sets the colour of lines. */
  public M stroke(String color) {
    constant("stroke", color);
    return self();
  }

  /** Sets the width of lines. */
  public M strokeWidth(double pixels) {
    constant("strokeWidth", pixels);
    return self();
  }

  /** Sets the opacity of lines. */
  public M strokeOpacity(double opacity) {
    constant("strokeOpacity", opacity);
    return self();
  }

  /** Sets the opacity. */
  public M opacity(double opacity) {
    constant("opacity", opacity);
    return self();
  }
}
