package io.d3j.transition;

import io.d3j.interpolate.NumberInterpolator;
import io.d3j.selection.NodeFunction;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Makes, when an element starts, what is run for it on each frame. */
sealed interface Tween extends NodeFunction<Object, DoubleConsumer> {
  /** Returns the name under which this replaces another tween. */
  String key();

  /** A tween that does whatever the user's action does. */
  record Custom(String key, NodeFunction<Object, ? extends @Nullable DoubleConsumer> factory)
      implements Tween {
    @Override
    public @Nullable DoubleConsumer apply(Object datum, int index, Element node) {
      return factory.apply(datum, index, node);
    }
  }

  /** A tween that writes an interpolator's values to an attribute, a style or the text. */
  record Writing(Aspect aspect, NodeFunction<Object, ? extends @Nullable DoubleFunction<?>> factory)
      implements Tween {
    @Override
    public String key() {
      return aspect.key();
    }

    @Override
    public @Nullable DoubleConsumer apply(Object datum, int index, Element node) {
      DoubleFunction<?> values = factory.apply(datum, index, node);
      Aspect target = aspect;
      if (values instanceof NumberInterpolator numbers) {
        return t -> target.writeNumber(node, numbers.applyAsDouble(t));
      }
      return values == null ? null : t -> target.write(node, values.apply(t));
    }
  }
}
