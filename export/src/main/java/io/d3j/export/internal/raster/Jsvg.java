package io.d3j.export.internal.raster;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.RenderableResource;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.renderer.PlatformSupport;
import com.github.weisj.jsvg.renderer.RenderContext;
import com.github.weisj.jsvg.renderer.SVGRenderingHints;
import com.github.weisj.jsvg.renderer.output.Output;
import com.github.weisj.jsvg.view.FloatSize;
import com.github.weisj.jsvg.view.ViewBox;
import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.export.internal.scene.Geometry;
import io.d3j.export.internal.scene.Ink;
import io.d3j.export.internal.scene.Mark;
import io.d3j.export.internal.scene.Mark.Clipped;
import io.d3j.export.internal.scene.Mark.Figure;
import io.d3j.export.internal.scene.Mark.Filtered;
import io.d3j.export.internal.scene.Mark.Group;
import io.d3j.path.internal.Affine;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.ImageObserver;
import java.io.StringReader;
import java.util.Optional;
import java.util.function.BiConsumer;
import javax.xml.stream.XMLInputFactory;
import org.jspecify.annotations.Nullable;

/** Has JSVG paint what Java2D alone cannot, a batch at a time so that memory stays flat. */
final class Jsvg {
  private static final int BATCH_LENGTH = 1 << 18;
  private static final DocumentLimits UNLIMITED =
      new DocumentLimits(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);

  /** The defaults would ask AWT for a font. */
  private static final class NoFonts implements PlatformSupport {
    @Override
    public @Nullable ImageObserver imageObserver() {
      return null;
    }

    @Override
    @SuppressWarnings("deprecation") // Still abstract.
    public @Nullable TargetSurface targetSurface() {
      return null;
    }

    @Override
    public float fontSize() {
      return 16;
    }

    @Override
    public String fontFamily() {
      return "serif";
    }
  }

  private final Limits limits;
  private final BiConsumer<Mark, Graphics2D> painterApart;

  /** JSVG logs what a resource throws and goes on, so it is kept to be thrown again. */
  private @Nullable RuntimeException failure;

  Jsvg(Limits limits, BiConsumer<Mark, Graphics2D> painterApart) {
    this.limits = limits;
    this.painterApart = painterApart;
  }

  /** Paints on an image of our own, or on a caller's context, which may not be one of pixels. */
  void paint(Mark mark, Graphics2D g, boolean ownImage) {
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setRenderingHint(
        SVGRenderingHints.KEY_CACHE_OFFSCREEN_IMAGE, SVGRenderingHints.VALUE_NO_CACHE);
    var batch = new Batch(g, ownImage);
    batch.add(mark, Affine.IDENTITY);
    batch.flush();
  }

  private final class Batch {
    private final Graphics2D g;
    private final boolean ownImage;
    private FlatMarkup markup = new FlatMarkup();
    private boolean crisp;

    Batch(Graphics2D g, boolean ownImage) {
      this.ownImage = ownImage;
      this.g = g;
    }

    void add(Mark mark, Affine matrix) {
      if (mark instanceof Group group) {
        Affine inner = matrix.times(group.transform());
        group.children().forEach(child -> add(child, inner));
      } else if (mark instanceof Clipped clipped
          && clipped.clip() instanceof Rectangle2D
          && matrix.b() == 0
          && matrix.c() == 0) {
        // An upright box needs no layer, so a vector context stays vector.
        flush();
        var inside = (Graphics2D) g.create();
        inside.clip(Geometry.bounds(clipped.clip().getBounds2D(), matrix));
        paint(clipped.content().transformed(matrix), inside, ownImage);
        inside.dispose();
      } else if (mark instanceof Mark.Label label) {
        add(label.outlined(), matrix);
      } else if (mark instanceof Filtered filtered) {
        // Alone, because JSVG can lose a filtered element that shares a document with others.
        flush();
        checkSize(filtered, matrix);
        crisp = false;
        markup.add(mark, matrix);
        flush();
      } else if (mark instanceof Figure figure) {
        addFigure(ownImage ? SolidFigures.lightenHairline(figure, matrix, g) : figure, matrix);
      } else {
        flush();
        paintDirectly(mark, matrix);
      }
    }

    /** A plain figure joins a batch that has begun, so that it need not end after each gradient. */
    private void addFigure(Figure figure, Affine matrix) {
      // JSVG has no shape-rendering, but it respects the context's hint.
      if (figure.crisp() != crisp
          || markup.length() > BATCH_LENGTH
          || figure.ink() instanceof Ink.Tile) {
        flush();
      }
      crisp = figure.crisp();
      if (figure.ink() instanceof Ink.Gradient || markup.length() > 0) {
        markup.add(figure, matrix);
      } else {
        paintDirectly(figure, matrix);
      }
    }

    private void paintDirectly(Mark mark, Affine matrix) {
      var copy = (Graphics2D) g.create();
      try {
        copy.transform(Geometry.toAwt(matrix));
        copy.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        if (mark instanceof Figure figure && figure.ink() instanceof Ink.Solid color) {
          SolidFigures.paint(figure, color, copy);
        } else {
          painterApart.accept(mark, copy);
        }
      } finally {
        copy.dispose();
      }
    }

    /** JSVG allocates the visible part of a filter's region, and all that can reach it. */
    private void checkSize(Filtered filtered, Affine matrix) {
      Rectangle2D visible =
          Geometry.bounds(filtered.region(), matrix).createIntersection(g.getClipBounds());
      double margin = 2 * filtered.reach() * Geometry.magnification(matrix);
      double area =
          (Math.max(0, visible.getWidth()) + margin) * (Math.max(0, visible.getHeight()) + margin);
      limits.check(
          Limit.PIXELS,
          area * Math.abs(g.getTransform().getDeterminant()),
          "The number of pixels that a filter needs");
    }

    void flush() {
      if (markup.length() > 0) {
        var copy = (Graphics2D) g.create();
        copy.setRenderingHint(
            RenderingHints.KEY_ANTIALIASING,
            crisp ? RenderingHints.VALUE_ANTIALIAS_OFF : RenderingHints.VALUE_ANTIALIAS_ON);
        render(markup, copy);
        copy.dispose();
        markup = new FlatMarkup();
      }
    }
  }

  private void render(FlatMarkup markup, Graphics2D g) {
    Rectangle view = g.getClipBounds();
    if (view == null || view.isEmpty()) {
      return;
    }
    LoaderContext context =
        LoaderContext.builder()
            .documentLimits(UNLIMITED)
            .externalResourcePolicy(ResourcePolicy.ALLOW_ALL) // This loader opens nothing.
            .resourceLoader(
                (document, uri) -> platform -> Optional.of(new Apart(markup.apart(uri))))
            .build();
    SVGDocument document =
        new SVGLoader()
            .load(
                () ->
                    XMLInputFactory.newDefaultFactory()
                        .createXMLEventReader(new StringReader(markup.toSvg(view))),
                null,
                context);
    if (document == null) {
      throw new IllegalStateException(
          "JSVG refused part of the picture: check the attributes of its filters");
    }
    document.renderWithPlatform(new NoFonts(), g, new ViewBox(view));
    if (failure != null) {
      throw failure;
    }
  }

  /** A mark that JSVG takes for an image, and calls back to have painted in its turn. */
  private final class Apart implements RenderableResource {
    private final FlatMarkup.Placeholder placeholder;

    Apart(FlatMarkup.Placeholder placeholder) {
      this.placeholder = placeholder;
    }

    @Override
    public FloatSize intrinsicSize(RenderContext context) {
      return new FloatSize(
          (float) placeholder.box().getWidth(), (float) placeholder.box().getHeight());
    }

    @Override
    public void render(Output output, RenderContext context, AffineTransform transform) {
      // The only way that an Output lends its graphics context.
      output.debugPaint(
          g -> {
            g.transform(transform);
            g.translate(-(float) placeholder.box().getX(), -(float) placeholder.box().getY());
            try {
              painterApart.accept(placeholder.mark(), g);
            } catch (RuntimeException e) {
              failure = e;
            }
          });
    }
  }
}
