package io.d3j.gallery.charts;

import io.d3j.plot.DotMark;
import io.d3j.plot.Plot;
import io.d3j.selection.Selection;
import java.util.function.Supplier;

/** Plot: brush one species of penguin; those inside are counted, and have tips. */
public final class PlotBrush {
  private PlotBrush() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var penguins = Penguin.measured();
    Supplier<DotMark<Penguin>> dots =
        () -> Plot.dot(penguins).x("beakLength").y("bodyMass").fx("species");
    var brush = Plot.brush(penguins).x("beakLength").y("bodyMass").fx("species");
    var svg =
        Plot.plot()
            .inset(8)
            .x(x -> x.label("Beak length (mm)"))
            .y(y -> y.label("Body mass (g)"))
            .caption("Drag to choose penguins.")
            .marks(
                Plot.frame(),
                brush,
                brush.inactive(dots.get().stroke("species")),
                brush.context(dots.get().stroke("#ccc")),
                brush.focus(dots.get().fill("species").tip(true)));
    var caption = svg.select("[aria-label=caption] text");
    brush.onChange(
        value ->
            caption.text(
                value == null ? "Drag to choose penguins." : value.data().size() + " chosen"));
    return svg;
  }
}
