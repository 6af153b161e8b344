package io.d3j.geo;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sends geometry through the three parts of {@link GeoAlbersUsa}, less those that it cannot reach.
 */
final class InsetRouter implements GeometrySink {
  /**
   * Longitudes and latitudes such that no edge between them shows in Alaska's or Hawaii's frame.
   */
  private static final RectangleClip FAR_FROM_INSETS = new RectangleClip(-125.5, 15, -60, 50);

  private final RotationStage mainland;
  private final GeoProjection alaska;
  private final GeoProjection hawaii;
  private final Stage output;
  private @Nullable List<RotationStage> insets;

  InsetRouter(GeoProjection mainland, GeoProjection alaska, GeoProjection hawaii, Stage output) {
    this.mainland = mainland.pipeline(output);
    this.alaska = alaska;
    this.hawaii = hawaii;
    this.output = output;
  }

  private List<RotationStage> insets() {
    if (insets == null) {
      insets = List.of(alaska.pipeline(output), hawaii.pipeline(output));
    }
    return insets;
  }

  private static boolean mayReachInsets(Positions positions) {
    for (int i = 0; i < positions.size(); i++) {
      if (!FAR_FROM_INSETS.contains(positions.x(i), positions.y(i))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void point(double x, double y) {
    mainland.point(x, y);
    if (!FAR_FROM_INSETS.contains(x, y)) {
      insets().forEach(inset -> inset.point(x, y));
    }
  }

  @Override
  public void line(Positions line) {
    mainland.line(line);
    if (mayReachInsets(line)) {
      insets().forEach(inset -> inset.line(line));
    }
  }

  @Override
  public void polygon(List<Positions> rings) {
    mainland.polygon(rings);
    // A polygon that is inside out covers the insets, however far its rings are from them.
    boolean reaches = !(mainland.next instanceof SphericalClipStage clip) || clip.heldStart();
    for (int i = 0; i < rings.size() && !reaches; i++) {
      reaches = mayReachInsets(rings.get(i));
    }
    if (reaches) {
      insets().forEach(inset -> inset.polygon(rings));
    }
  }

  @Override
  public void sphere() {
    mainland.sphere();
    insets().forEach(Stage::sphere);
  }
}
