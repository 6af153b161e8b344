package io.d3j.export.internal.animation;

import io.d3j.export.internal.scene.Links;
import io.d3j.export.internal.scene.Surroundings;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.w3c.dom.Element;

/** Gathers the frames of one {@code svg} into actors. */
public final class Stage {
  // Rough sizes in memory.
  private static final int ACTOR_BYTES = 1500;
  private static final int CHANGE_BYTES = 90;

  final Troupe roots = new Troupe();

  /** Gradients and patterns by role. They have no place in the order, and are never hidden. */
  final Map<List<Object>, Actor> paintServers = new LinkedHashMap<>();

  final Element svg;
  private final Surroundings surroundings;
  private final Set<String> usedIds = new HashSet<>();
  private final Map<Actor, Pose> struck = new LinkedHashMap<>();

  /** For each id in the document, that of the actor who plays its element in this frame. */
  private final Map<String, String> actorIds = new HashMap<>();

  private Map<String, Pose> serverPoses = Map.of();
  private int frame;
  private long bytesHeld;

  /** Starts with no frames. */
  public Stage(Element svg, Surroundings surroundings) {
    this.svg = svg;
    this.surroundings = surroundings;
  }

  /** Returns about how much memory the frames so far take. */
  public long bytesHeld() {
    return bytesHeld;
  }

  /** Adds a frame that is the same as the last. */
  public void repeat() {
    frame++;
  }

  /** Adds the document as it is now. */
  public void capture() {
    struck.clear();
    actorIds.clear();
    var reader = new PoseReader(svg, surroundings);
    Pose root = reader.read();
    serverPoses = reader.paintServers;
    for (Pose pose : serverPoses.values()) {
      Actor server = paintServers.computeIfAbsent(pose.role, role -> new Actor(pose));
      server.present.set(frame, true);
      strike(server, pose);
    }
    cast(roots, List.of(root));
    // References may point ahead, so they wait until everyone is cast.
    struck.forEach(this::record);
    frame++;
  }

  private void cast(Troupe troupe, List<Pose> poses) {
    for (Pose pose : poses) {
      // SMIL cannot swap one paint server for another, so a new server needs new users.
      for (String paint : List.of("fill", "stroke")) {
        Pose server = serverPoses.get(Links.address(pose.attributes.getOrDefault(paint, "")));
        pose.role = server == null ? pose.role : List.of(pose.role, server.role);
      }
    }
    List<Actor> actors = troupe.cast(poses, frame);
    for (int i = 0; i < poses.size(); i++) {
      strike(actors.get(i), poses.get(i));
    }
  }

  private void strike(Actor actor, Pose pose) {
    struck.put(actor, pose);
    String id = pose.attributes.remove("id");
    if (id != null) {
      actorIds.putIfAbsent(
          id, actor.attributes.computeIfAbsent("id", unused -> uniqueId(id)).first());
    }
    if (!Vocabulary.NOTES.contains(pose.tag) || actor.children.actors().isEmpty()) {
      cast(actor.children, pose.children);
    }
  }

  private Track<String> uniqueId(String wanted) {
    String id = wanted;
    for (int n = usedIds.size(); !usedIds.add(id); n++) {
      id = wanted + "-" + n;
    }
    var track = new Track<String>();
    track.set(frame, id);
    return track;
  }

  private void record(Actor actor, Pose pose) {
    actor.magnification = Math.max(actor.magnification, pose.magnification);
    bytesHeld += actor.transform.changes.isEmpty() ? ACTOR_BYTES + actor.text.length() : 0;
    bytesHeld += actor.transform.set(frame, pose.transform) ? CHANGE_BYTES : 0;
    pose.attributes.forEach(
        (name, value) -> {
          Track<String> track = actor.attributes.computeIfAbsent(name, unused -> new Track<>());
          bytesHeld += track.set(frame, redirect(name, value)) ? CHANGE_BYTES + value.length() : 0;
        });
  }

  private String redirect(String name, String value) {
    String address = name.equals("href") && value.startsWith("#") ? value : Links.address(value);
    if (address.isEmpty()) {
      return value;
    }
    String id = address.startsWith("#") ? actorIds.get(address.substring(1)) : null;
    if (id == null) {
      surroundings.warn(
          "The reference \"" + address + "\" has no effect: it names no element of this <svg>");
      return value;
    }
    return value.replace(address, "#" + id);
  }
}
