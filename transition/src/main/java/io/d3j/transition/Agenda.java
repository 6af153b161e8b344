package io.d3j.transition;

import io.d3j.dom.internal.NodeKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** The unfinished transitions of each node, oldest first. A node with none carries nothing. */
final class Agenda {
  private static final NodeKey<Agenda> AGENDA = new NodeKey<>();

  private final List<Schedule> schedules = new ArrayList<>(2);

  /** Kept apart, so that starting one link of a long chain need not look at all the later ones. */
  private final List<Schedule> started = new ArrayList<>(1);

  private Agenda() {}

  /** Returns the live list, which callbacks may change. */
  static List<Schedule> of(Node node) {
    Agenda agenda = AGENDA.get(node);
    return agenda == null ? List.of() : agenda.schedules;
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
    Agenda agenda = Objects.requireNonNull(AGENDA.get(node));
    if (agenda.schedules.size() == 1) {
      return List.of();
    }
    List<Schedule> rivals =
        new ArrayList<>(agenda.schedules.subList(0, agenda.schedules.indexOf(starting)));
    for (Schedule other : agenda.started) {
      if (other.id.serial() > starting.id.serial()) {
        rivals.add(other);
      }
    }
    rivals.removeIf(other -> !Objects.equals(other.id.name(), starting.id.name()));
    return rivals;
  }

  static void add(Node node, Schedule schedule) {
    Agenda agenda = AGENDA.get(node);
    if (agenda == null) {
      agenda = new Agenda();
      AGENDA.set(node, agenda);
    }
    agenda.schedules.add(placeAfter(agenda.schedules, schedule.id), schedule);
  }

  static void markStarted(Node node, Schedule schedule) {
    Objects.requireNonNull(AGENDA.get(node)).started.add(schedule);
  }

  /** Returns the transition of a name that has started, or null. */
  static @Nullable Schedule active(Node node, @Nullable String name) {
    Agenda agenda = AGENDA.get(node);
    for (Schedule schedule : agenda == null ? List.<Schedule>of() : agenda.started) {
      if (Objects.equals(schedule.id.name(), name)) {
        return schedule;
      }
    }
    return null;
  }

  static void remove(Node node, Schedule schedule) {
    Agenda agenda = Objects.requireNonNull(AGENDA.get(node));
    agenda.schedules.remove(schedule);
    agenda.started.remove(schedule);
    if (agenda.schedules.isEmpty()) {
      AGENDA.set(node, null);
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
