package io.d3j.plot;

import io.d3j.path.Path;
import io.d3j.path.PathSink;
import io.d3j.shape.Shapes;
import io.d3j.shape.SymbolType;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Symbols by name. */
final class Symbols {
  /** A hexagon with a corner at the top, as wide as the circle of the same size. */
  static final SymbolType HEXAGON =
      new SymbolType() {
        @Override
        public void draw(PathSink sink, double size) {
          double half = Math.sqrt(size / Math.PI);
          double corner = half * 2 / Math.sqrt(3);
          sink.moveTo(0, corner);
          sink.lineTo(half, corner / 2);
          sink.lineTo(half, -corner / 2);
          sink.lineTo(0, -corner);
          sink.lineTo(-half, -corner / 2);
          sink.lineTo(-half, corner / 2);
          sink.closePath();
        }
      };

  private Symbols() {}

  static @Nullable SymbolType of(@Nullable Object value) {
    if (value instanceof SymbolType symbol) {
      return symbol;
    }
    if (!(value instanceof String name)) {
      return null;
    }
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "asterisk" -> Shapes.symbolAsterisk;
      case "circle" -> Shapes.symbolCircle;
      case "cross" -> Shapes.symbolCross;
      case "diamond" -> Shapes.symbolDiamond;
      case "diamond2" -> Shapes.symbolDiamond2;
      case "hexagon" -> HEXAGON;
      case "plus" -> Shapes.symbolPlus;
      case "square" -> Shapes.symbolSquare;
      case "square2" -> Shapes.symbolSquare2;
      case "star" -> Shapes.symbolStar;
      case "times" -> Shapes.symbolTimes;
      case "triangle" -> Shapes.symbolTriangle;
      case "triangle2" -> Shapes.symbolTriangle2;
      case "wye" -> Shapes.symbolWye;
      default -> null;
    };
  }

  static String path(@Nullable Object value, double radius) {
    SymbolType symbol = of(value);
    if (symbol == null) {
      throw new IllegalArgumentException(
          "Invalid symbol \"" + value + "\": give a SymbolType, or a name such as \"circle\"");
    }
    var path = new Path(3);
    symbol.draw(path, Math.PI * radius * radius);
    return path.toString();
  }
}
