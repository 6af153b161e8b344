package io.d3j.path.internal;

/** Reads SVG's path grammar, resolving relative coordinates and shorthand commands. */
final class PathParser {
  private final NumberScanner scanner;
  private final PathData data;
  private final double[] arguments = new double[7];
  private int count;
  private boolean relative;
  private double startX;
  private double startY;
  private double penX;
  private double penY;

  PathParser(String text, PathData data) {
    this.scanner = new NumberScanner(text);
    this.data = data;
  }

  /** Returns whether it reached the end without an error. */
  boolean parse() {
    char command = 'Z';
    while (!scanner.atEnd()) {
      char next = scanner.peek();
      if ("MLHVCSQTAZmlhvcsqtaz".indexOf(next) >= 0) {
        scanner.skip(next);
        relative = next >= 'a';
        command = Character.toUpperCase(next);
      } else if (command == 'Z') {
        return false;
      } else if (command == 'M') {
        command = 'L';
      }
      if ((data.size() == 0 && command != 'M') || !segment(command)) {
        return false;
      }
    }
    return true;
  }

  private boolean segment(char command) {
    count = 0;
    char resolved = readArguments(command);
    for (int i = 0; i < count; i++) {
      if (Double.isNaN(arguments[i])) {
        return false;
      }
    }
    data.add(resolved, arguments, count);
    penX = arguments[count - 2];
    penY = arguments[count - 1];
    if (command == 'M') {
      startX = penX;
      startY = penY;
    }
    return true;
  }

  /** Returns the longhand command that the arguments are for. */
  private char readArguments(char command) {
    switch (command) {
      case 'M', 'L' -> readPoints(1);
      case 'Q' -> readPoints(2);
      case 'C' -> readPoints(3);
      case 'H' -> push(coordinate(penX), penY);
      case 'V' -> push(penX, coordinate(penY));
      case 'T' -> {
        reflectControlPoint('Q');
        readPoints(1);
      }
      case 'S' -> {
        reflectControlPoint('C');
        readPoints(2);
      }
      case 'A' -> {
        push(scanner.number(), scanner.number());
        arguments[count++] = scanner.number();
        push(scanner.flag(), scanner.flag());
        readPoints(1);
      }
      default -> push(startX, startY);
    }
    return switch (command) {
      case 'H', 'V' -> 'L';
      case 'T' -> 'Q';
      case 'S' -> 'C';
      default -> command;
    };
  }

  private void reflectControlPoint(char kind) {
    int last = data.size() - 1;
    if (data.command(last) == kind) {
      int control = kind == 'C' ? 2 : 0;
      push(2 * penX - data.argument(last, control), 2 * penY - data.argument(last, control + 1));
    } else {
      push(penX, penY);
    }
  }

  private void readPoints(int points) {
    for (int i = 0; i < points; i++) {
      push(coordinate(penX), coordinate(penY));
    }
  }

  private double coordinate(double pen) {
    return relative ? pen + scanner.number() : scanner.number();
  }

  private void push(double first, double second) {
    arguments[count++] = first;
    arguments[count++] = second;
  }
}
