package io.d3j.export.internal.animation;

import io.d3j.path.internal.Affine;
import java.util.SortedMap;
import java.util.TreeMap;

/** One node of the animated SVG, with all that happens to it. */
final class Actor {
  final String tag;
  final String namespace;
  final String text;
  final SortedMap<String, String> labels;
  final SortedMap<String, String> styles;
  final SortedMap<String, Track<String>> attributes = new TreeMap<>();
  final Track<Affine> transform = new Track<>();
  final Troupe children = new Troupe();

  /** Whether it is shown, at the frames at which its parent is. */
  final Track<Boolean> present = new Track<>();

  double magnification;

  /** Its place among its siblings. */
  int rank;

  Actor(Pose pose) {
    tag = pose.tag;
    namespace = pose.namespace;
    text = pose.text;
    labels = pose.labels;
    styles = pose.styles;
  }
}
