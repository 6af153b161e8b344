package io.d3j.export.internal.raster;

import io.d3j.array.Limit;
import io.d3j.export.internal.scene.Blend;
import io.d3j.export.internal.scene.Geometry;
import io.d3j.export.internal.scene.Ink.Solid;
import io.d3j.export.internal.scene.Ink.Tile;
import io.d3j.export.internal.scene.Mark;
import io.d3j.export.internal.scene.Mark.Clipped;
import io.d3j.export.internal.scene.Mark.Figure;
import io.d3j.export.internal.scene.Mark.Layer;
import io.d3j.export.internal.scene.Mark.Picture;
import io.d3j.export.internal.scene.Scene;
import io.d3j.export.internal.scene.Surroundings;
import io.d3j.format.internal.NumberText;
import io.d3j.path.internal.Affine;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.TexturePaint;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;

/** Paints scenes on images and graphics contexts. */
public final class Rasterizer {
  /** Keeps a size that is whole but for rounding error from gaining a row. */
  private static final double SLACK = 1e-6;

  private static final int LARGEST_CELL = 4096;

  /**
   * Each open layer holds an image and a deep call into JSVG, so it counts for this many levels.
   */
  private static final int LEVELS_PER_LAYER = 20;

  private final Surroundings surroundings;
  private final Jsvg jsvg;
  private int depth;

  /** Starts the painting of one picture. */
  public Rasterizer(Surroundings surroundings) {
    this.surroundings = surroundings;
    jsvg = new Jsvg(surroundings.limits(), this::paintApart);
  }

  /** Returns a scene's pixels. */
  public static BufferedImage toImage(
      Scene scene, double scale, Solid background, Surroundings surroundings) {
    var rasterizer = new Rasterizer(surroundings);
    BufferedImage image =
        rasterizer.blank(
            Math.ceil(scene.width() * scale - SLACK), Math.ceil(scene.height() * scale - SLACK));
    Arrays.fill(pixels(image), background.argb());
    rasterizer.paint(scene.content(), image, AffineTransform.getScaleInstance(scale, scale));
    return image;
  }

  /** Paints a scene on a caller's context. */
  public static void draw(
      Scene scene, double scale, Graphics2D graphics, Surroundings surroundings) {
    var g = (Graphics2D) graphics.create();
    try {
      g.scale(scale, scale);
      g.clip(new Rectangle2D.Double(0, 0, scene.width(), scene.height()));
      new Rasterizer(surroundings).jsvg.paint(scene.content(), g, false);
    } finally {
      g.dispose();
    }
  }

  /** Returns the pixels of a mark that fall in a box, once it is transformed. */
  public BufferedImage snapshot(Mark mark, AffineTransform transform, Rectangle box) {
    depth += LEVELS_PER_LAYER;
    surroundings
        .limits()
        .check(
            Limit.NESTING,
            depth,
            "The depth of nested opacity, clips and masks, at "
                + LEVELS_PER_LAYER
                + " levels each,");
    BufferedImage image = blank(box.width, box.height);
    var shifted = AffineTransform.getTranslateInstance(-box.x, -box.y);
    shifted.concatenate(transform);
    paint(mark, image, shifted);
    depth -= LEVELS_PER_LAYER;
    return image;
  }

  private BufferedImage blank(double width, double height) {
    double area = Math.max(1, width) * Math.max(1, height);
    surroundings.limits().check(Limit.PIXELS, area, "The number of pixels in the picture");
    if (area > Integer.MAX_VALUE - 8) {
      throw new IllegalArgumentException(
          "Cannot make a picture of "
              + NumberText.of(area)
              + " pixels: Java's images hold fewer; lower the scale");
    }
    return new BufferedImage(
        (int) Math.max(1, width), (int) Math.max(1, height), BufferedImage.TYPE_INT_ARGB);
  }

  private void paint(Mark mark, BufferedImage image, AffineTransform transform) {
    Graphics2D g = image.createGraphics();
    try {
      g.clipRect(0, 0, image.getWidth(), image.getHeight());
      g.transform(transform);
      jsvg.paint(mark, g, true);
    } finally {
      g.dispose();
    }
  }

  /** Does what JSVG does not: true group opacity, blending, and clips with smooth edges. */
  private void paintApart(Mark mark, Graphics2D g) {
    if (mark instanceof Picture picture) {
      paintPicture(picture, g);
      return;
    }
    if (mark instanceof Figure figure && figure.ink() instanceof Tile tile) {
      paintTiled(figure, tile, g);
      return;
    }
    AffineTransform toDevice = g.getTransform();
    Layer layer =
        mark instanceof Clipped clipped
            ? new Layer(
                clipped.content(),
                1,
                new Figure(clipped.clip(), new Solid(0xffffff, 1), null, false),
                Blend.NORMAL)
            : (Layer) mark;
    g.setTransform(new AffineTransform());
    Rectangle2D painted =
        toDevice.createTransformedShape(Geometry.paintedBounds(mark)).getBounds2D();
    Rectangle visible = g.getClipBounds();
    Rectangle box = (visible == null ? painted : painted.createIntersection(visible)).getBounds();
    if (box.isEmpty()) {
      return;
    }
    BufferedImage image = snapshot(layer.content(), toDevice, box);
    if (layer.mask() != null) {
      mask(pixels(image), pixels(snapshot(layer.mask(), toDevice, box)));
    }
    float opacity =
        (float) layer.opacity()
            * (g.getComposite() instanceof AlphaComposite outer ? outer.getAlpha() : 1);
    g.setComposite(
        layer.blend() == Blend.NORMAL
            ? AlphaComposite.SrcOver.derive(opacity)
            : new BlendComposite(layer.blend(), opacity));
    g.drawImage(image, box.x, box.y, null);
  }

  /** JSVG's patterns drift from a browser's, and it allocates a cell of any size. */
  private void paintTiled(Figure figure, Tile tile, Graphics2D g) {
    Affine toCell = tile.transform().inverse();
    if (toCell == null) {
      return;
    }
    g.transform(Geometry.toAwt(tile.transform()));
    AffineTransform m = g.getTransform();
    int width = cellSide(tile.width() * Math.hypot(m.getScaleX(), m.getShearY()));
    int height = cellSide(tile.height() * Math.hypot(m.getShearX(), m.getScaleY()));
    BufferedImage cell =
        snapshot(
            tile.content(),
            AffineTransform.getScaleInstance(width / tile.width(), height / tile.height()),
            new Rectangle(width, height));
    g.setPaint(new TexturePaint(cell, new Rectangle2D.Double(0, 0, tile.width(), tile.height())));
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    Shape area =
        figure.pen() == null ? figure.shape() : Geometry.stroked(figure.shape(), figure.pen());
    g.fill(Geometry.transform(area, toCell));
  }

  private static int cellSide(double pixels) {
    return (int) Math.max(1, Math.min(Math.ceil(pixels - SLACK), LARGEST_CELL));
  }

  private static void paintPicture(Picture picture, Graphics2D g) {
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION,
        picture.smooth()
            ? RenderingHints.VALUE_INTERPOLATION_BILINEAR
            : RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
    BufferedImage image = picture.image();
    Rectangle2D box = picture.box();
    AffineTransform m = g.getTransform();
    double across = box.getWidth() * Math.hypot(m.getScaleX(), m.getShearY());
    double down = box.getHeight() * Math.hypot(m.getShearX(), m.getScaleY());
    // Bilinear sampling skips pixels when it shrinks by more than half.
    while (picture.smooth()
        && image.getWidth() > 2 * across + 1
        && image.getHeight() > 2 * down + 1) {
      var half =
          new BufferedImage(
              image.getWidth() / 2, image.getHeight() / 2, BufferedImage.TYPE_INT_ARGB_PRE);
      Graphics2D onHalf = half.createGraphics();
      onHalf.setRenderingHints(g.getRenderingHints());
      onHalf.drawImage(image, 0, 0, half.getWidth(), half.getHeight(), null);
      onHalf.dispose();
      image = half;
    }
    g.drawImage(
        image,
        new AffineTransform(
            box.getWidth() / image.getWidth(),
            0,
            0,
            box.getHeight() / image.getHeight(),
            box.getX(),
            box.getY()),
        null);
  }

  private static void mask(int[] pixels, int[] mask) {
    for (int i = 0; i < pixels.length; i++) {
      int m = mask[i];
      double luminance = 0.2125 * (m >> 16 & 255) + 0.7154 * (m >> 8 & 255) + 0.0721 * (m & 255);
      int alpha = (int) ((pixels[i] >>> 24) * (m >>> 24) * luminance / (255 * 255) + 0.5);
      pixels[i] = alpha << 24 | (pixels[i] & 0xffffff);
    }
  }

  static int[] pixels(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }
}
