package io.d3j.transition;

import io.d3j.color.Color;
import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.Nodes;
import io.d3j.dom.internal.QualifiedName;
import io.d3j.dom.internal.css.InlineStyle;
import io.d3j.format.internal.NumberParser;
import io.d3j.format.internal.ValueText;
import io.d3j.interpolate.InterpolatorFactory;
import io.d3j.interpolate.Interpolators;
import io.d3j.selection.Selections;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** What a transition can change in an element, and how it gets from its value to a target. */
sealed interface Aspect {

  /** Returns the name of this aspect's tween. */
  String key();

  void write(Element node, @Nullable Object value);

  default void writeNumber(Element node, double value) {
    write(node, value);
  }

  /**
   * Reads the present value, and returns the way from it to a {@linkplain #target target}, or null
   * if there is nothing to do on each frame.
   */
  @Nullable DoubleFunction<?> towards(Element node, @Nullable Object target);

  /** Returns a value as null, a double, a colour or text, so that it cannot change later. */
  static @Nullable Object target(@Nullable Object value) {
    if (value == null || value instanceof Double || value instanceof Color) {
      return value;
    }
    if (value instanceof Integer number) {
      return number.doubleValue();
    }
    String text = ValueText.of(value);
    return value instanceof Number ? (Object) NumberParser.parse(text) : text;
  }

  private static @Nullable String text(@Nullable Object value) {
    return value == null ? null : ValueText.of(value);
  }

  private static @Nullable DoubleFunction<?> between(
      @Nullable String start,
      Object target,
      @Nullable InterpolatorFactory<@Nullable String, String> transforms) {
    String end = ValueText.of(target);
    if (end.equals(start)) {
      return null;
    }
    if (transforms != null) {
      return transforms.apply(start == null ? "" : start, end);
    }
    if (target instanceof Double number) {
      return Interpolators.interpolateNumber(start == null ? 0 : NumberParser.parse(start), number);
    }
    return target instanceof Color color
        ? Interpolators.interpolate(start, color)
        : Interpolators.interpolate(start, end);
  }

  record Attribute(String key, QualifiedName name) implements Aspect {
    Attribute(String name) {
      this("attr." + name, QualifiedName.parse(name));
    }

    @Override
    public void write(Element node, @Nullable Object value) {
      if (value instanceof Double number) {
        writeNumber(node, number);
      } else {
        Attributes.set(node, name, text(value));
      }
    }

    @Override
    public void writeNumber(Element node, double value) {
      Attributes.set(node, name, value);
    }

    @Override
    public @Nullable DoubleFunction<?> towards(Element node, @Nullable Object target) {
      if (target == null) {
        Attributes.remove(node, name);
        return null;
      }
      if (name.name().equals("transform")) {
        return between(Attributes.get(node, name), target, Interpolators.interpolateTransformSvg);
      }
      double start = Attributes.getUnprinted(node, name);
      if (target instanceof Double end && !Double.isNaN(start)) {
        return start == end ? null : Interpolators.interpolateNumber(start, end);
      }
      return between(Attributes.get(node, name), target, null);
    }
  }

  record Style(String key, String name, boolean important) implements Aspect {
    Style(String name, @Nullable String priority) {
      this("style." + name, name, priority != null && !priority.isEmpty());
      if (important && !"important".equalsIgnoreCase(priority)) {
        throw new IllegalArgumentException(
            "Invalid priority \"" + priority + "\": use \"important\" or null");
      }
    }

    @Override
    public void write(Element node, @Nullable Object value) {
      InlineStyle.set(node, name, text(value), important);
    }

    /** With no target, the way leads to whatever the element would have without its own style. */
    @Override
    public @Nullable DoubleFunction<?> towards(Element node, @Nullable Object target) {
      String start = Selections.style(node, name);
      if (target == null) {
        InlineStyle.remove(node, name);
      }
      return between(
          start,
          target == null ? Selections.style(node, name) : target,
          name.equals("transform") ? Interpolators.interpolateTransformCss : null);
    }
  }

  record Text() implements Aspect {
    @Override
    public String key() {
      return "text";
    }

    @Override
    public void write(Element node, @Nullable Object value) {
      Nodes.setText(node, text(value));
    }

    @Override
    public @Nullable DoubleFunction<?> towards(Element node, @Nullable Object target) {
      write(node, target);
      return null;
    }
  }
}
