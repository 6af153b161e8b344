package io.d3j.export.internal.scene;

import io.d3j.export.internal.scene.Ink.Solid;
import io.d3j.export.internal.scene.Mark.Figure;
import io.d3j.path.internal.Affine;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.w3c.dom.Element;

/** A picture of a size in CSS pixels. The title may be empty. */
public record Scene(double width, double height, Mark content, String title) {
  /** Reads an {@code svg} element as it is now. */
  public static Scene of(Element svg, Surroundings surroundings) {
    return new SceneBuilder(svg, surroundings, 0).scene(svg);
  }

  /** Returns this scene on a colour. */
  public Scene on(Solid color) {
    // Beyond the edges, so that a last, partly covered row of pixels is filled too.
    var page = new Rectangle2D.Double(-width, -height, 3 * width, 3 * height);
    var marks = List.of(new Figure(page, color, null, true), content);
    return color.isClear()
        ? this
        : new Scene(width, height, Mark.of(Affine.IDENTITY, marks), title);
  }
}
