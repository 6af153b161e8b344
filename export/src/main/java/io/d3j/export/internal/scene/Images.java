package io.d3j.export.internal.scene;

import io.d3j.array.Limits;
import io.d3j.data.Source;
import io.d3j.dom.Documents;
import io.d3j.dom.internal.measure.References;
import io.d3j.dom.internal.style.ComputedStyle;
import io.d3j.export.internal.scene.Mark.Clipped;
import io.d3j.export.internal.scene.Mark.Group;
import io.d3j.export.internal.scene.Mark.Picture;
import io.d3j.path.Size;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import org.w3c.dom.Element;

/** The marks of an {@code image} element, raster or SVG. */
final class Images {
  private Images() {}

  static Mark of(SceneBuilder builder, Place place) {
    String href = References.href(place.element());
    if (href.isEmpty()) {
      return Group.NOTHING;
    }
    ImageLoader loader = builder.surroundings.images;
    try {
      byte[] bytes = loader.bytes(href);
      return ImageLoader.isMarkup(bytes)
          ? vector(builder, place, bytes)
          : raster(place, loader.decode(bytes));
    } catch (IOException e) {
      builder.surroundings.warnOfImage(href, e);
      return Group.NOTHING;
    }
  }

  private static Mark raster(Place place, BufferedImage image) {
    var box = new Rectangle2D.Double(0, 0, image.getWidth(), image.getHeight());
    boolean smooth =
        !List.of("pixelated", "crisp-edges").contains(place.style().get("image-rendering"));
    return fit(place, new Picture(image, box, smooth), box);
  }

  private static Mark vector(SceneBuilder builder, Place place, byte[] bytes) throws IOException {
    Limits limits = builder.surroundings.limits();
    Element svg;
    Size size;
    try {
      svg =
          Documents.xml(Source.of(new ByteArrayInputStream(bytes)).limits(limits))
              .getDocumentElement();
      size = Viewports.size(svg, ComputedStyle.of(svg));
    } catch (IllegalArgumentException | UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
    // As in a browser, an SVG image loads nothing itself.
    var sealed = new Surroundings(limits, builder.surroundings::warn, URI.create(""), uri -> false);
    var box = new Rectangle2D.Double(0, 0, size.width(), size.height());
    return fit(
        place,
        new Clipped(new SceneBuilder(svg, sealed, builder.depth()).scene(svg).content(), box),
        box);
  }

  private static Mark fit(Place place, Mark content, Rectangle2D box) {
    double ratio = box.getWidth() / box.getHeight();
    double width = place.across("width", place.down("height", box.getHeight()) * ratio);
    var port =
        new Rectangle2D.Double(
            place.across("x", 0), place.down("y", 0), width, place.down("height", width / ratio));
    String aspect = place.attribute("preserveAspectRatio");
    Mark fitted =
        port.isEmpty() ? Group.NOTHING : content.transformed(Viewports.fit(box, port, aspect));
    return aspect.contains("slice") ? new Clipped(fitted, port) : fitted;
  }
}
