package io.d3j.interaction;

import io.d3j.dom.UiEvent;
import io.d3j.path.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * A spell of brushing on one element. Moves made during it join it, so listeners hear one start and
 * one end.
 */
final class BrushSession {
  final BrushState state;
  @Nullable BrushGesture touchGesture;
  private final Brush<?> brush;
  private final Site site;
  private final boolean byHand;
  private int participants;
  private boolean announced;

  private BrushSession(Brush<?> brush, Site site, BrushState state, boolean byHand) {
    this.brush = brush;
    this.site = site;
    this.state = state;
    this.byHand = byHand;
  }

  /** Returns the session in progress or a new one. A new press supersedes an earlier press. */
  static BrushSession of(Brush<?> brush, Site site, boolean byHand) {
    BrushState state = BrushState.of(site);
    BrushSession current = state.session;
    return current == null || (byHand && current.byHand)
        ? new BrushSession(brush, site, state, byHand)
        : current;
  }

  BrushSession join() {
    if (++participants == 1) {
      state.session = this;
      announced = false;
    }
    return this;
  }

  void select(@Nullable Bounds box) {
    state.box = box;
    BrushMarkup.show(site.selection(), box, brush.handleSize());
  }

  void start(@Nullable UiEvent source, @Nullable String mode) {
    if (announced) {
      send("brush", source, null);
    } else {
      announced = true;
      send("start", source, mode);
    }
  }

  void step(@Nullable UiEvent source, @Nullable String mode) {
    send("brush", source, mode);
  }

  void leave(@Nullable UiEvent source, @Nullable String mode) {
    if (--participants == 0) {
      state.session = null;
      send("end", source, mode);
    }
  }

  private void send(String type, @Nullable UiEvent source, @Nullable String mode) {
    brush.listeners.send(new BrushEvent(type, state.selection(), mode, source, brush), site);
  }
}
