package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.Assets.dataset;

import java.time.Instant;
import java.util.List;

/** A day of weather in Seattle. */
record Day(Instant date, double tempMax, String weather) {
  static List<Day> all() {
    return csv(dataset("seattle-weather.csv"), Day.class);
  }
}
