package io.d3j.export.internal.raster;

import io.d3j.dom.internal.Namespaces;
import io.d3j.export.internal.scene.Blend;
import io.d3j.export.internal.scene.Geometry;
import io.d3j.export.internal.scene.Ink;
import io.d3j.export.internal.scene.Ink.Gradient;
import io.d3j.export.internal.scene.Ink.Solid;
import io.d3j.export.internal.scene.Ink.Stop;
import io.d3j.export.internal.scene.Mark;
import io.d3j.export.internal.scene.Mark.Figure;
import io.d3j.export.internal.scene.Mark.Filtered;
import io.d3j.export.internal.scene.Mark.Layer;
import io.d3j.format.internal.NumberText;
import io.d3j.path.internal.Affine;
import java.awt.BasicStroke;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;

/**
 * The normalised SVG that JSVG reads: a flat list of shapes, each with its own matrix and paint.
 */
final class FlatMarkup {
  /** Stands for a mark that JSVG cannot paint as a browser does. */
  record Placeholder(Mark mark, Rectangle2D box) {}

  private static final String PLACEHOLDER = "mark://apart/";

  private final StringBuilder out = new StringBuilder();
  private final List<Placeholder> placeholders = new ArrayList<>();
  private int ids;

  int length() {
    return out.length();
  }

  Placeholder apart(URI uri) {
    return placeholders.get(Integer.parseInt(uri.toString().substring(PLACEHOLDER.length())));
  }

  /** Returns the markup, showing a region of user space at its own size. */
  String toSvg(Rectangle view) {
    return "<svg xmlns='"
        + Namespaces.SVG
        + "' viewBox='"
        + view.x
        + " "
        + view.y
        + " "
        + view.width
        + " "
        + view.height
        + "'>"
        + out
        + "</svg>";
  }

  /** Adds a filtered mark, or a figure in a colour or gradient. */
  void add(Mark mark, Affine matrix) {
    if (mark instanceof Figure figure) {
      if (!figure.ink().isClear()) {
        figure(figure, matrix);
      }
    } else if (mark instanceof Filtered filtered) {
      int id = ids++;
      out.append("<filter id='").append("i" + id).append("' filterUnits='userSpaceOnUse'");
      box(filtered.region());
      out.append('>')
          .append(filtered.primitives())
          .append("</filter><g filter='url(#i")
          .append(id)
          .append(")'");
      matrix("transform", matrix);
      out.append('>');
      // Painted apart, so that nested filters have their sizes checked too.
      placeholder(new Layer(filtered.content(), 1, null, Blend.NORMAL));
      out.append("</g>");
    }
  }

  private void placeholder(Mark mark) {
    Rectangle2D box = Geometry.paintedBounds(mark);
    if (!box.isEmpty()) {
      out.append("<image overflow='visible' preserveAspectRatio='none' href='" + PLACEHOLDER)
          .append(placeholders.size())
          .append('\'');
      box(box);
      out.append("/>");
      placeholders.add(new Placeholder(mark, box));
    }
  }

  private void figure(Figure figure, Affine matrix) {
    String paint = paint(figure.ink());
    BasicStroke pen = figure.pen();
    String role = pen == null ? "fill" : "stroke";
    shape(figure.shape());
    matrix("transform", matrix);
    attribute(role, paint);
    if (figure.ink() instanceof Solid solid && solid.opacity() < 1) {
      attribute(role + "-opacity", solid.opacity());
    }
    if (pen != null) {
      pen(pen);
    } else if (Geometry.isEvenOdd(figure.shape())) {
      attribute("fill-rule", "evenodd");
    }
    out.append("/>");
  }

  private void shape(Shape shape) {
    if (shape instanceof Ellipse2D ellipse) {
      out.append("<ellipse");
      attribute("cx", ellipse.getCenterX());
      attribute("cy", ellipse.getCenterY());
      attribute("rx", ellipse.getWidth() / 2);
      attribute("ry", ellipse.getHeight() / 2);
      return;
    }
    out.append("<path d='");
    double[] xy = new double[6];
    for (PathIterator it = shape.getPathIterator(null); !it.isDone(); it.next()) {
      int kind = it.currentSegment(xy);
      out.append("MLQCZ".charAt(kind));
      for (int i = 0; i < Geometry.coordinateCount(kind); i++) {
        number(xy[i]).append(' ');
      }
    }
    out.append('\'');
  }

  private void pen(BasicStroke pen) {
    attribute("fill", "none");
    attribute("stroke-width", pen.getLineWidth());
    attribute("stroke-linecap", List.of("butt", "round", "square").get(pen.getEndCap()));
    attribute("stroke-linejoin", List.of("miter", "round", "bevel").get(pen.getLineJoin()));
    attribute("stroke-miterlimit", pen.getMiterLimit());
    float[] dashes = pen.getDashArray();
    if (dashes != null) {
      attribute("stroke-dashoffset", pen.getDashPhase());
      out.append(" stroke-dasharray='");
      for (int i = 0; i < dashes.length; i++) {
        out.append(i > 0 ? " " : "").append(dashes[i]);
      }
      out.append('\'');
    }
  }

  /** Writes any definition that an ink needs, and returns the paint. */
  private String paint(Ink ink) {
    if (ink instanceof Solid solid) {
      return solid.hex();
    }
    String id = "i" + ids++;
    gradient((Gradient) ink, id);
    return "url(#" + id + ")";
  }

  private void gradient(Gradient gradient, String id) {
    boolean radial = gradient.radial();
    String tag = radial ? "radialGradient" : "linearGradient";
    out.append('<').append(tag).append(" gradientUnits='userSpaceOnUse'");
    attribute("id", id);
    attribute("spreadMethod", gradient.spread());
    attribute(radial ? "fx" : "x1", gradient.from().x());
    attribute(radial ? "fy" : "y1", gradient.from().y());
    attribute(radial ? "cx" : "x2", gradient.to().x());
    attribute(radial ? "cy" : "y2", gradient.to().y());
    attribute("fr", gradient.from().radius());
    attribute("r", gradient.to().radius());
    matrix("gradientTransform", gradient.transform());
    out.append('>');
    for (Stop stop : gradient.stops()) {
      out.append("<stop");
      attribute("offset", stop.offset());
      attribute("stop-color", stop.color().hex());
      attribute("stop-opacity", stop.color().opacity());
      out.append("/>");
    }
    out.append("</").append(tag).append('>');
  }

  private void box(Rectangle2D box) {
    attribute("x", box.getX());
    attribute("y", box.getY());
    attribute("width", box.getWidth());
    attribute("height", box.getHeight());
  }

  private void matrix(String name, Affine m) {
    if (!m.equals(Affine.IDENTITY)) {
      out.append(' ').append(name).append("='matrix(");
      for (double value : new double[] {m.a(), m.b(), m.c(), m.d(), m.e()}) {
        number(value).append(' ');
      }
      number(m.f()).append(")'");
    }
  }

  private void attribute(String name, String value) {
    out.append(' ').append(name).append("='").append(value).append('\'');
  }

  private void attribute(String name, double value) {
    out.append(' ').append(name).append("='");
    number(value).append('\'');
  }

  /**
   * JSVG keeps floats, and fails on what is not finite. Few digits are quick to print and to parse.
   */
  private StringBuilder number(double value) {
    double size = Math.abs(value);
    if (size >= 0.1 && size < 1e7) {
      double steps =
          size >= 1000 ? 1e3 : size >= 100 ? 1e4 : size >= 10 ? 1e5 : size >= 1 ? 1e6 : 1e7;
      return NumberText.append(out, Math.rint(value * steps) / steps);
    }
    return out.append(Double.isNaN(value) ? 0 : (float) Math.max(-1e30, Math.min(value, 1e30)));
  }
}
