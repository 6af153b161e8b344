package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.Assets.dataset;

import java.util.List;

/** A penguin of the Palmer Archipelago. */
record Penguin(
    String species, double beakLength, double beakDepth, double flipperLength, double bodyMass) {
  static List<Penguin> measured() {
    return filter(
        json(dataset("penguins.json")).list(Penguin.class), d -> !Double.isNaN(d.bodyMass()));
  }
}
