package io.d3j.export.internal.animation;

import io.d3j.dom.internal.Namespaces;
import io.d3j.path.internal.Affine;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.w3c.dom.Node;

/** A node in one frame, with its style computed so that no style sheet is needed. */
final class Pose {
  /** Empty for a text node. */
  final String tag;

  final String namespace;
  final SortedMap<String, String> attributes = new TreeMap<>();
  final SortedMap<String, String> labels = new TreeMap<>();
  final SortedMap<String, String> styles = new TreeMap<>();
  final List<Pose> children = new ArrayList<>();
  String text = "";
  Affine transform = Affine.IDENTITY;

  /** The CSS pixels in one unit of the parent's space. */
  double magnification = 1;

  /** Equal for the poses that one actor can strike. */
  List<Object> role = List.of();

  Pose(String namespace, String tag) {
    this.namespace = namespace;
    this.tag = tag;
  }

  /** Sets the role, once the rest is filled in. Inside HTML nothing can be animated. */
  void assignRole(Node source) {
    List<Object> parts = new ArrayList<>(List.of(source, styles));
    boolean still = !namespace.equals(Namespaces.SVG);
    attributes.forEach(
        (name, value) ->
            parts.add(!still && Vocabulary.canAnimate(name, value) ? name : List.of(name, value)));
    if (still || Vocabulary.RIGID.contains(tag)) {
      children.forEach(child -> parts.add(child.role));
    }
    role = parts;
  }
}
