package io.d3j.live;

import io.d3j.dom.Event;
import io.d3j.dom.internal.BoundDocument;
import io.d3j.dom.internal.NodeKey;
import io.d3j.selection.Selection;
import io.d3j.timer.RealTimeScheduler;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * A document while it is served, and those who are viewing it. All work on it takes turns in one
 * real-time scheduler, its lane.
 */
final class View {
  private static final NodeKey<Boolean> SERVED = new NodeKey<>();

  private final BoundDocument document;
  private final Element root;
  private final RealTimeScheduler lane;
  private final Settings settings;
  private final Pacer pacer;
  private final List<Viewer> viewers = new CopyOnWriteArrayList<>();
  private volatile boolean closed;

  private View(
      Selection<?> selection,
      BoundDocument document,
      Element root,
      RealTimeScheduler lane,
      Settings settings) {
    this.document = document;
    this.root = root;
    this.lane = lane;
    this.settings = settings;
    pacer = new Pacer(lane, selection.scheduler(), this::needsPaint, this::paint, settings::report);
  }

  static View open(Selection<?> selection, RealTimeScheduler lane, Settings settings) {
    Element root = rootOf(selection);
    if (!(root.getOwnerDocument() instanceof BoundDocument document)) {
      throw new IllegalArgumentException(
          "Cannot watch a "
              + root.getOwnerDocument().getClass().getName()
              + " for changes: make the document with create, parseHtml or parseXml");
    }
    synchronized (document) {
      if (SERVED.get(document) != null) {
        throw new IllegalArgumentException(
            "The document is being served already: a factory must make a new one each time; to share one, pass it rather than a factory");
      }
      SERVED.set(document, true);
    }
    return lane.call(() -> new View(selection, document, root, lane, settings));
  }

  private static Element rootOf(Selection<?> selection) {
    Element root = selection.node();
    if (root == null) {
      throw new IllegalArgumentException("Cannot serve an empty selection: check its selector");
    }
    while (root.getParentNode() instanceof Element parent) {
      root = parent;
    }
    return root;
  }

  BoundDocument document() {
    return document;
  }

  Element root() {
    return root;
  }

  RealTimeScheduler lane() {
    return lane;
  }

  /** Queues work for the lane, from any thread. Returns false if the lane has closed. */
  boolean post(Runnable work) {
    try {
      lane.execute(
          () -> {
            if (!closed) {
              work.run();
            }
          });
      return true;
    } catch (RejectedExecutionException laneClosed) {
      return false;
    }
  }

  void add(Viewer viewer) {
    viewers.add(viewer);
    document.addObserver(viewer.changes());
  }

  void remove(Viewer viewer) {
    viewers.remove(viewer);
    document.removeObserver(viewer.changes());
  }

  /** Listeners know of one mouse, so a viewer in mid-gesture has the document to themselves. */
  boolean isHeldByAnother(Viewer viewer) {
    return viewers.stream().anyMatch(other -> !other.equals(viewer) && other.isPressing());
  }

  void catchUp() {
    pacer.catchUp();
  }

  void dispatch(Event event, Node target) {
    try {
      catchUp();
      pacer.inputArrived();
      event.dispatchTo(target);
    } catch (Throwable failure) {
      settings.report(failure);
    }
  }

  /** Lets go of the document, from any thread, after waiting for work in progress. */
  void close() {
    try {
      lane.call(this::detach);
    } catch (IllegalStateException laneClosed) {
      detach();
    }
  }

  private @Nullable Void detach() {
    if (!closed) {
      closed = true;
      pacer.stop();
      viewers.forEach(this::remove);
      SERVED.set(document, null);
    }
    return null;
  }

  private boolean needsPaint() {
    return viewers.stream().anyMatch(Viewer::needsPatch);
  }

  private void paint() {
    for (Viewer viewer : viewers) {
      try {
        viewer.sendPatch();
      } catch (IOException | RuntimeException failure) {
        settings.report(failure);
        remove(viewer);
        viewer.disconnect();
      }
    }
  }
}
