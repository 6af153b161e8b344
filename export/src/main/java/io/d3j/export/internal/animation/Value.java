package io.d3j.export.internal.animation;

import io.d3j.export.internal.scene.Geometry;
import io.d3j.format.internal.NumberText;
import io.d3j.path.internal.PathData;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * An attribute's value, split into numbers and the text around them. Two values interpolate if that
 * text is the same.
 */
final class Value {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");
  private static final char SLOT = '\0';

  private final String template;
  final double[] numbers;

  private Value(String template, double... numbers) {
    this.template = template;
    this.numbers = numbers;
  }

  /** Returns a value that never interpolates. */
  static Value word(String text) {
    return new Value(text.replace(SLOT, ' '));
  }

  static Value list(double... numbers) {
    return new Value(String.join(" ", Collections.nCopies(numbers.length, "\0")), numbers);
  }

  static Value numeric(String text) {
    Matcher found = NUMBER.matcher(text.replace(SLOT, ' '));
    double[] numbers =
        found.results().mapToDouble(number -> Double.parseDouble(number.group())).toArray();
    return new Value(found.replaceAll("\0"), numbers);
  }

  /** Takes a computed colour. All get an alpha, so that any two interpolate. */
  static Value color(String text) {
    double[] channels = numeric(text).numbers;
    return text.startsWith("rgb") && channels.length >= 3
        ? new Value(
            "rgba(\0,\0,\0,\0)",
            channels[0],
            channels[1],
            channels[2],
            channels.length > 3 ? channels[3] : 1)
        : word(text);
  }

  static Value path(String text) {
    PathData path = PathData.parse(text);
    var template = new StringBuilder();
    var numbers = DoubleStream.builder();
    for (int i = 0; i < path.size(); i++) {
      char command = path.command(i);
      template.append(command);
      for (int k = 0; k < Geometry.argumentCount(command); k++) {
        template.append(k > 0 ? " " : "");
        if (command == 'A' && (k == 3 || k == 4)) {
          template.append((int) path.argument(i, k));
        } else {
          template.append(SLOT);
          numbers.add(path.argument(i, k));
        }
      }
    }
    return new Value(template.toString(), numbers.build().toArray());
  }

  boolean hasArcs() {
    return template.indexOf('A') >= 0;
  }

  boolean interpolates(Value other) {
    return numbers.length > 0 && template.equals(other.template);
  }

  /** Prints each number to well within its tolerance. */
  String print(IntToDoubleFunction tolerance) {
    var text = new StringBuilder();
    for (int i = 0, next = 0; i < template.length(); i++) {
      if (template.charAt(i) == SLOT) {
        // "1-2" is two numbers, so a number that touches the one before needs a space.
        text.append(i > 0 && template.charAt(i - 1) == SLOT ? " " : "")
            .append(print(numbers[next], tolerance.applyAsDouble(next)));
        next++;
      } else {
        text.append(template.charAt(i));
      }
    }
    return text.toString();
  }

  static String print(double number, double tolerance) {
    double steps = 1;
    while (steps * tolerance < 1 && steps < 1e15) {
      steps *= 10;
    }
    return NumberText.of(Math.rint(number * steps) / steps);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Value value
        && template.equals(value.template)
        && Arrays.equals(numbers, value.numbers);
  }

  @Override
  public int hashCode() {
    return template.hashCode() * 31 + Arrays.hashCode(numbers);
  }
}
