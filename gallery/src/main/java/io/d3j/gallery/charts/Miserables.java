package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.Assets.dataset;

import java.util.List;

/** Who appears with whom in Les Misérables. */
record Miserables(List<Person> nodes, List<Meeting> links) {
  record Person(String name, int group) {}

  record Meeting(int source, int target, double value) {}

  static Miserables load() {
    return json(dataset("miserables.json"), Miserables.class);
  }
}
