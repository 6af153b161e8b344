package io.d3j.interaction;

import io.d3j.dom.KeyboardEvent;
import io.d3j.dom.Touch;
import io.d3j.dom.TouchEvent;
import io.d3j.dom.UiEvent;
import io.d3j.path.Bounds;
import io.d3j.path.Point;
import java.util.ArrayList;
import java.util.List;

/** One press of a mouse or of fingers on a brush, until its release. */
final class BrushGesture {
  private final Site site;
  private final BrushSession session;
  private final List<Integer> fingers;
  private final List<Point> points;
  private final Point origin;
  private final BrushSpan x;
  private final BrushSpan y;
  private BrushPart part;
  private BrushMode mode;
  private Bounds box;
  private boolean changed;
  private boolean shifted;
  private boolean lockedX;
  private boolean lockedY;

  BrushGesture(Brush<?> brush, Site site, BrushPart pressed, UiEvent press) {
    this.site = site;
    boolean keys = brush.keyModifiers();
    site.selection().interrupt();
    Bounds before = BrushState.of(site).box;
    part = before == null || (keys && press.metaKey()) ? BrushPart.OVERLAY : pressed;
    mode =
        part == BrushPart.SELECTION
            ? BrushMode.DRAG
            : keys && press.altKey() ? BrushMode.CENTER : BrushMode.HANDLE;
    fingers =
        press instanceof TouchEvent touch
            ? touch.touches().stream().map(Touch::identifier).toList()
            : List.of();
    points = new ArrayList<>(Pointers.all(press, site.node()));
    origin = points.get(0);
    session = BrushSession.of(brush, site, true).join();
    Bounds extent = session.state.extent;
    BrushAxes axes = brush.axes;
    if (before == null || part == BrushPart.OVERLAY) {
      changed = before != null;
      box = between(origin, points.get(Math.min(1, points.size() - 1)), axes, extent);
    } else {
      box = before;
    }
    x = new BrushSpan(extent.x0(), extent.x1(), box.x0(), box.x1(), axes.x ? part.sideX : 0);
    y = new BrushSpan(extent.y0(), extent.y1(), box.y0(), box.y1(), axes.y ? part.sideY : 0);
    shifted = keys && press.shiftKey() && x.isFree() && y.isFree();
  }

  private static Bounds between(Point a, Point b, BrushAxes axes, Bounds extent) {
    return new Bounds(
        axes.x ? Math.min(a.x(), b.x()) : extent.x0(),
        axes.y ? Math.min(a.y(), b.y()) : extent.y0(),
        axes.x ? Math.max(a.x(), b.x()) : extent.x1(),
        axes.y ? Math.max(a.y(), b.y()) : extent.y1());
  }

  /** Returns whether the release should not count as a click. */
  boolean hasChanged() {
    return changed;
  }

  void start(UiEvent press) {
    if (press instanceof TouchEvent) {
      session.touchGesture = this;
    }
    session.select(box);
    BrushMarkup.hold(site.selection(), part);
    if (part == BrushPart.OVERLAY && points.size() > 1) {
      reshape(press);
    }
    session.start(press, mode.label);
  }

  void move(UiEvent event) {
    Point before = points.get(0);
    if (event instanceof TouchEvent touch) {
      for (Touch finger : touch.changedTouches()) {
        int index = fingers.indexOf(finger.identifier());
        if (index >= 0) {
          points.set(index, Pointers.of(finger, site.node()));
        }
      }
    } else {
      points.set(0, Pointers.first(event, site.node()));
    }
    if (shifted && !lockedX && !lockedY && points.size() == 1) {
      Point now = points.get(0);
      lockedY = Math.abs(now.x() - before.x()) > Math.abs(now.y() - before.y());
      lockedX = !lockedY;
    }
    changed = true;
    NativeActions.consume(event);
    reshape(event);
  }

  void shift(KeyboardEvent event, boolean down) {
    if (down) {
      shifted = x.isFree() && y.isFree();
    } else if (shifted) {
      shifted = false;
      lockedX = false;
      lockedY = false;
      reshape(event);
    }
  }

  void alt(KeyboardEvent event, boolean down) {
    if (mode == (down ? BrushMode.HANDLE : BrushMode.CENTER)) {
      enter(down ? BrushMode.CENTER : BrushMode.HANDLE, event);
    }
  }

  void space(KeyboardEvent event, boolean down) {
    if (down && (mode == BrushMode.HANDLE || mode == BrushMode.CENTER)) {
      BrushMarkup.hold(site.selection(), BrushPart.SELECTION);
      enter(BrushMode.SPACE, event);
    } else if (!down && mode == BrushMode.SPACE) {
      BrushMarkup.hold(site.selection(), part);
      enter(event.altKey() ? BrushMode.CENTER : BrushMode.HANDLE, event);
    }
  }

  void end(UiEvent release) {
    BrushMarkup.release(site.selection());
    adoptMoves();
    if (box.width() == 0 || box.height() == 0) {
      session.select(null);
    }
    session.leave(release, mode.label);
  }

  private void enter(BrushMode next, UiEvent event) {
    mode = next;
    x.rebase(next);
    y.rebase(next);
    reshape(event);
  }

  private void reshape(UiEvent event) {
    Point pointer = points.get(0);
    if (mode == BrushMode.HANDLE && points.size() > 1) {
      x.stretch(pointer.x(), points.get(1).x());
      y.stretch(pointer.y(), points.get(1).y());
    } else {
      x.follow(mode, pointer.x() - origin.x());
      y.follow(mode, pointer.y() - origin.y());
    }
    BrushPart now = part.mirrored(x.uncross(), y.uncross());
    if (now != part) {
      part = now;
      BrushMarkup.hold(site.selection(), part);
    }
    adoptMoves();
    if (lockedX) {
      x.low = box.x0();
      x.high = box.x1();
    }
    if (lockedY) {
      y.low = box.y0();
      y.high = box.y1();
    }
    if (x.low != box.x0() || x.high != box.x1() || y.low != box.y0() || y.high != box.y1()) {
      session.select(new Bounds(x.low, y.low, x.high, y.high));
      session.step(event, mode.label);
    }
  }

  /** A listener may have moved the brush, as snapping does. */
  private void adoptMoves() {
    if (session.state.box != null) {
      box = session.state.box;
    }
  }
}
