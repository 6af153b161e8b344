package io.d3j.interpolate;

import io.d3j.format.internal.NumberParser;
import io.d3j.format.internal.NumberText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Fixed text with moving numbers in it. */
final class NumbersInText implements Interpolator<String> {
  private static final int USUAL_NUMBER_LENGTH = 18;

  /** One more than there are numbers. */
  private final String[] literals;

  /** The start and end of each number in turn. */
  private final double[] ends;

  private final int capacity;

  private NumbersInText(Builder built) {
    literals = built.literals.toArray(new String[0]);
    ends = built.ends;
    int length = 0;
    for (String literal : literals) {
      length += literal.length() + USUAL_NUMBER_LENGTH;
    }
    capacity = length;
  }

  /** Pairs the numbers of two texts in order. Those spelt alike stay as they are spelt. */
  static Interpolator<String> between(String a, String b) {
    var template = new Builder();
    var from = new Finder(a);
    var to = new Finder(b);
    int copied = 0;
    while (from.next() && to.next()) {
      int length = to.end - to.start;
      if (from.end - from.start != length || !a.regionMatches(from.start, b, to.start, length)) {
        template.text(b.substring(copied, to.start)).number(from.value(), to.value());
        copied = to.end;
      }
    }
    return template.text(b.substring(copied)).build();
  }

  @Override
  public String apply(double t) {
    var out = new StringBuilder(capacity).append(literals[0]);
    for (int i = 1; i < literals.length; i++) {
      NumberText.append(out, Numbers.mix(ends[2 * i - 2], ends[2 * i - 1], t)).append(literals[i]);
    }
    return out.toString();
  }

  static final class Builder {
    private final List<String> literals = new ArrayList<>();
    private final StringBuilder pending = new StringBuilder();
    private double[] ends = new double[4];

    Builder text(String text) {
      pending.append(text);
      return this;
    }

    Builder number(double start, double end) {
      int at = 2 * literals.size();
      if (at == ends.length) {
        ends = Arrays.copyOf(ends, 2 * at);
      }
      ends[at] = start;
      ends[at + 1] = end;
      literals.add(pending.toString());
      pending.setLength(0);
      return this;
    }

    /** Adds a number that does not move as text, free from the rounding of a mix. */
    Builder fixed(double value) {
      NumberText.append(pending, value);
      return this;
    }

    /** Ends the use of this builder. */
    Interpolator<String> build() {
      String rest = pending.toString();
      if (literals.isEmpty()) {
        return t -> rest;
      }
      literals.add(rest);
      return new NumbersInText(this);
    }
  }

  /** Finds decimal numbers anywhere in a text. Unlike CSS's, they may end with a point. */
  private static final class Finder {
    private final String text;
    private int start;
    private int end;

    Finder(String text) {
      this.text = text;
    }

    boolean next() {
      for (start = end; start < text.length(); start++) {
        int first = afterSign(start);
        if (isDigit(first) || (at(first) == '.' && isDigit(first + 1))) {
          end = afterDigits(first);
          if (at(end) == '.') {
            end = afterDigits(end + 1);
          }
          if ((at(end) == 'e' || at(end) == 'E') && isDigit(afterSign(end + 1))) {
            end = afterDigits(afterSign(end + 1));
          }
          return true;
        }
      }
      return false;
    }

    double value() {
      return NumberParser.parse(text, start, end);
    }

    private int afterSign(int index) {
      return at(index) == '+' || at(index) == '-' ? index + 1 : index;
    }

    private int afterDigits(int from) {
      int index = from;
      while (isDigit(index)) {
        index++;
      }
      return index;
    }

    private boolean isDigit(int index) {
      return at(index) >= '0' && at(index) <= '9';
    }

    private char at(int index) {
      return index < text.length() ? text.charAt(index) : '\0';
    }
  }
}
