package io.d3j.export.internal.pdf;

import io.d3j.export.internal.font.Face;
import io.d3j.export.internal.raster.Rasterizer;
import io.d3j.export.internal.scene.Blend;
import io.d3j.export.internal.scene.Geometry;
import io.d3j.export.internal.scene.Glyph;
import io.d3j.export.internal.scene.Ink;
import io.d3j.export.internal.scene.Ink.Gradient;
import io.d3j.export.internal.scene.Ink.Solid;
import io.d3j.export.internal.scene.Ink.Tile;
import io.d3j.export.internal.scene.Mark;
import io.d3j.export.internal.scene.Mark.Clipped;
import io.d3j.export.internal.scene.Mark.Figure;
import io.d3j.export.internal.scene.Mark.Filtered;
import io.d3j.export.internal.scene.Mark.Group;
import io.d3j.export.internal.scene.Mark.Label;
import io.d3j.export.internal.scene.Mark.Layer;
import io.d3j.export.internal.scene.Mark.Picture;
import io.d3j.path.internal.Affine;
import java.awt.BasicStroke;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.jspecify.annotations.Nullable;

/**
 * The content of a page, form or pattern cell. Transforms are applied to the coordinates, so all of
 * them share the page's space and precision.
 */
final class Drawing {
  /** 288 dots to the inch. */
  private static final double PIXELS_PER_POINT = 4;

  final COSDictionary resources = new COSDictionary();
  private final PdfFile file;
  private final Rectangle2D visible;
  private final Operators out = new Operators();
  private final Map<Object, String> names = new HashMap<>();

  Drawing(PdfFile file, Rectangle2D visible) {
    this.file = file;
    this.visible = visible;
  }

  void add(Mark mark, Affine matrix) throws IOException {
    if (mark instanceof Group group) {
      Affine inner = matrix.times(group.transform());
      for (Mark child : group.children()) {
        add(child, inner);
      }
      return;
    }
    if (mark instanceof Figure figure && figure.ink().isClear()) {
      return;
    }
    out.add("q");
    if (mark instanceof Figure figure) {
      figure(figure, matrix);
    } else if (mark instanceof Label label) {
      label(label, matrix);
    } else if (mark instanceof Picture picture) {
      image(picture.image(), picture.smooth(), matrix.times(Geometry.onto(picture.box())));
    } else if (mark instanceof Clipped clipped) {
      out.clip(clipped.clip(), matrix);
      add(clipped.content(), matrix);
    } else if (mark instanceof Layer layer) {
      layer(layer, matrix);
    } else if (mark instanceof Filtered filtered) {
      pixels(filtered, matrix);
      hiddenText(filtered.content(), matrix);
    }
    out.add("Q");
  }

  COSStream finish() throws IOException {
    COSStream stream = file.document.getDocument().createCOSStream();
    try (OutputStream content = stream.createOutputStream(COSName.FLATE_DECODE)) {
      content.write(out.toBytes());
    }
    return stream;
  }

  /** Returns the name of a resource, adding it the first time that its key is seen. */
  private String name(String kind, Object key, Supplier<COSBase> resource) {
    return names.computeIfAbsent(
        key,
        unused -> {
          if (!resources.containsKey(kind)) {
            resources.setItem(kind, new COSDictionary());
          }
          String name = "R" + names.size();
          resources.getCOSDictionary(COSName.getPDFName(kind)).setItem(name, resource.get());
          return "/" + name;
        });
  }

  private String name(String kind, COSBase resource) {
    return name(kind, resource, () -> resource);
  }

  private void composite(double opacity, Blend blend) {
    if (opacity < 1 || blend != Blend.NORMAL) {
      out.add(name("ExtGState", List.of(opacity, blend), () -> Cos.state(opacity, blend)) + " gs");
    }
  }

  private void color(Solid color, String operator) {
    composite(color.opacity(), Blend.NORMAL);
    out.add(operator, Cos.channels(color));
  }

  private void figure(Figure figure, Affine m) throws IOException {
    BasicStroke pen = figure.pen();

    if (pen != null && figure.ink() instanceof Solid solid && readersAgreeOn(pen, m)) {
      color(solid, "RG");
      out.pen(pen, Geometry.magnification(m)).path(figure.shape(), m).add("S");
      return;
    }
    Shape shape = pen == null ? figure.shape() : Geometry.stroked(figure.shape(), pen);
    if (figure.ink() instanceof Gradient gradient) {
      gradient(gradient, shape, m);
      return;
    }
    if (figure.ink() instanceof Tile tile) {
      out.add("/Pattern cs " + name("Pattern", pattern(tile, m)) + " scn");
    } else {
      color((Solid) figure.ink(), "rg");
    }
    out.path(shape, m).add(Geometry.isEvenOdd(shape) ? "f*" : "f");
  }

  /** Some readers do not distort a pen under an uneven transform, or lengthen empty dashes. */
  private static boolean readersAgreeOn(BasicStroke pen, Affine m) {
    double scale = Geometry.magnification(m);
    float[] dashes = pen.getDashArray();
    return Math.abs(m.a() * m.d() - m.b() * m.c()) > (1 - 1e-6) * scale * scale
        && (dashes == null || IntStream.range(0, dashes.length).allMatch(i -> dashes[i] > 0));
  }

  private void gradient(Gradient gradient, Shape shape, Affine matrix) throws IOException {
    double opacity = gradient.stops().get(0).color().opacity();
    var figure = new Figure(shape, gradient, null, false);
    if (!gradient.spread().equals("pad")) {
      pixels(figure, matrix);
    } else if (gradient.stops().stream().allMatch(stop -> stop.color().opacity() == opacity)) {
      composite(opacity, Blend.NORMAL);
      out.clip(shape, matrix)
          .matrix("cm", matrix.times(gradient.transform()))
          .add(name("Shading", Cos.shading(gradient)) + " sh");
    } else {
      // A shading is opaque, so a second one, in greys, masks it.
      Ink greys =
          gradient.recolored(
              color -> new Solid(0x010101 * (int) Math.round(255 * color.opacity()), 1));
      Ink opaque = gradient.recolored(color -> new Solid(color.rgb(), 1));
      layer(
          new Layer(
              new Figure(shape, opaque, null, false),
              1,
              new Figure(shape.getBounds2D(), greys, null, false),
              Blend.NORMAL),
          matrix);
    }
  }

  private COSStream pattern(Tile tile, Affine matrix) throws IOException {
    Affine toPage = matrix.times(tile.transform());
    double scale = Geometry.magnification(toPage);
    var cell = new Rectangle2D.Double(0, 0, tile.width() * scale, tile.height() * scale);
    COSStream pattern = apart(tile.content(), Affine.scale(scale, scale), cell);
    for (String key : List.of("PatternType", "PaintType", "TilingType")) {
      pattern.setInt(key, 1);
    }
    pattern.setFloat("XStep", (float) cell.width);
    pattern.setFloat("YStep", (float) cell.height);
    pattern.setItem("Matrix", Cos.matrix(toPage.times(Affine.scale(1 / scale, 1 / scale))));
    return pattern;
  }

  private COSStream apart(Mark mark, Affine matrix, Rectangle2D box) throws IOException {
    var drawing = new Drawing(file, box);
    drawing.add(mark, matrix);
    COSStream stream = drawing.finish();
    stream.setItem("Resources", drawing.resources);
    stream.setItem("BBox", Cos.box(box));
    return stream;
  }

  private COSStream form(Mark mark, Affine matrix, Rectangle2D box) throws IOException {
    COSStream form = apart(mark, matrix, box);
    form.setName("Type", "XObject");
    form.setName("Subtype", "Form");
    form.setItem("Group", Cos.transparencyGroup());
    return form;
  }

  private Rectangle2D visibleBounds(Mark mark, Affine matrix) {
    Rectangle2D box =
        Geometry.bounds(Geometry.paintedBounds(mark), matrix).createIntersection(visible);
    // On whole CSS pixels, which readers then need not shift.
    double unit = PdfFile.POINTS_PER_PIXEL;
    return box.isEmpty()
        ? box
        : Geometry.bounds(
            Geometry.bounds(box, Affine.scale(1 / unit, 1 / unit)).getBounds(),
            Affine.scale(unit, unit));
  }

  private void layer(Layer layer, Affine matrix) throws IOException {
    Rectangle2D box = visibleBounds(layer, matrix);
    if (box.isEmpty()) {
      return;
    }
    if (layer.mask() != null) {
      out.add(name("ExtGState", Cos.maskedState(form(layer.mask(), matrix, box))) + " gs");
    }
    composite(layer.opacity(), layer.blend());
    out.add(name("XObject", form(layer.content(), matrix, box)) + " Do");
  }

  private void pixels(Mark mark, Affine matrix) throws IOException {
    Affine toPixels = Affine.scale(PIXELS_PER_POINT, -PIXELS_PER_POINT);
    Rectangle2D onPage = visibleBounds(mark, matrix);
    if (!onPage.isEmpty()) {
      Rectangle box = Geometry.bounds(onPage, toPixels).getBounds();
      BufferedImage image =
          new Rasterizer(file.surroundings)
              .snapshot(mark, Geometry.toAwt(toPixels.times(matrix)), box);
      image(
          image,
          true,
          Affine.scale(1 / PIXELS_PER_POINT, -1 / PIXELS_PER_POINT).times(Geometry.onto(box)));
    }
  }

  /** The matrix places the unit square, whose y runs down the image. */
  private void image(BufferedImage image, boolean smooth, Affine matrix) throws IOException {
    var object = LosslessFactory.createFromImage(file.document, image);
    object.setInterpolate(smooth);
    out.add("q")
        .matrix("cm", matrix.times(new Affine(1, 0, 0, -1, 0, 1)))
        .add(name("XObject", object.getCOSObject()) + " Do Q");
  }

  /** Keeps text selectable where its picture is pixels. */
  private void hiddenText(Mark mark, Affine matrix) throws IOException {
    if (mark instanceof Label label) {
      add(new Label(label.glyphs(), Solid.CLEAR), matrix);
    } else if (mark instanceof Group group) {
      for (Mark child : group.children()) {
        hiddenText(child, matrix.times(group.transform()));
      }
    } else if (mark instanceof Mark.Effect effect) {
      hiddenText(effect.content(), matrix);
    }
  }

  private void label(Label label, Affine matrix) throws IOException {
    boolean plain =
        label.ink() instanceof Solid
            && !label.ink().isClear()
            && label.glyphs().stream().noneMatch(Glyph::thickened);
    List<Glyph> outlined =
        label.glyphs().stream().filter(glyph -> !plain || fontOf(glyph) == null).toList();
    if (!outlined.isEmpty()) {
      add(new Label(outlined, label.ink()).outlined(), matrix);
    }
    if (plain) {
      color((Solid) label.ink(), "rg");
    }
    out.add(plain ? "BT" : "BT 3 Tr");
    Face face = null;
    for (Glyph glyph : label.glyphs()) {
      PDType0Font font = fontOf(glyph);
      if (font != null) {
        if (!glyph.face().equals(face)) {
          face = glyph.face();
          out.add(name("Font", face, font::getCOSObject) + " 1 Tf");
        }
        font.addToSubset(glyph.codePoint());
        out.matrix("Tm", matrix.times(glyph.transform()).times(Affine.scale(1, -1)));
        out.add("<" + Integer.toHexString(0x10000 | glyph.id()).substring(1) + "> Tj");
      }
    }
    out.add("ET");
  }

  private @Nullable PDType0Font fontOf(Glyph glyph) {
    return glyph.id() == 0 ? null : file.font(glyph.face());
  }
}
