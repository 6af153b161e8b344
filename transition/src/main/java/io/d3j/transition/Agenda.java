package io.d3j.transition;

import io.d3j.dom.internal.NodeKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** The unfinished transitions of each node, oldest first. A node with none carries nothing. */
final class Agenda {
  private static final NodeKey<List<Schedule>> SCHEDULES = new NodeKey<>();

  private Agenda() {}

  /** Returns the live list, which callbacks may change. */
  static List<Schedule> of(Node node) {
    List<Schedule> schedules = SCHEDULES.get(node);
    return schedules == null ? List.of() : schedules;
  }

  static @Nullable Schedule find(Node node, TransitionId id) {
    List<Schedule> schedules = of(node);
    int place = placeAfter(schedules, id);
    Schedule candidate = place == 0 ? null : schedules.get(place - 1);
    return candidate != null && candidate.id.serial() == id.serial() ? candidate : null;
  }

  /** Returns a node's own share of a transition, or else that of its nearest ancestor with one. */
  static @Nullable Schedule findNearest(Node node, TransitionId id) {
    for (Node at = node; at != null; at = at.getParentNode()) {
      Schedule found = find(at, id);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Returns a copy of the list, with the transitions of one name only. */
  static List<Schedule> named(Node node, @Nullable String name) {
    List<Schedule> named = new ArrayList<>();
    for (Schedule schedule : of(node)) {
      if (Objects.equals(schedule.id.name(), name)) {
        named.add(schedule);
      }
    }
    return named;
  }

  /** Returns the others of a transition's name that are older or have started. */
  static List<Schedule> rivalsOf(Node node, Schedule starting) {
    List<Schedule> rivals = new ArrayList<>();
    for (Schedule other : of(node)) {
      if ((other.id.serial() < starting.id.serial() || other.hasStarted())
          && Objects.equals(other.id.name(), starting.id.name())) {
        rivals.add(other);
      }
    }
    return rivals;
  }

  static void add(Node node, Schedule schedule) {
    List<Schedule> schedules = SCHEDULES.get(node);
    if (schedules == null) {
      schedules = new ArrayList<>(2);
      SCHEDULES.set(node, schedules);
    }
    schedules.add(placeAfter(schedules, schedule.id), schedule);
  }

  static void remove(Node node, Schedule schedule) {
    List<Schedule> schedules = SCHEDULES.get(node);
    if (schedules != null && schedules.remove(schedule) && schedules.isEmpty()) {
      SCHEDULES.set(node, null);
    }
  }

  /** Searches from the end, where a new transition nearly always belongs. */
  private static int placeAfter(List<Schedule> schedules, TransitionId id) {
    int place = schedules.size();
    while (place > 0 && schedules.get(place - 1).id.serial() > id.serial()) {
      place--;
    }
    return place;
  }
}
