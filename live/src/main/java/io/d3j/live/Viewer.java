package io.d3j.live;

import io.d3j.data.Json;
import io.d3j.dom.Event;
import io.d3j.dom.MouseEvent;
import io.d3j.dom.TouchEvent;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * The conversation with one page over one connection. Use it only from its view's lane.
 *
 * <p>The page sends {@code [patches applied, entry...]} and gets {@code [batches handled, op...]},
 * where a batch is a message with entries. Each side waits when too much is unanswered. Nothing
 * queues here for a slow page: its changes merge until it is ready for one more patch.
 */
final class Viewer {
  private static final int UNANSWERED_PATCHES = 4;

  private final View view;
  private final Connection connection;
  private final Mirror mirror;
  private final Press press = new Press();
  private final Map<Integer, Placement> placements = new HashMap<>();
  private long patchesSent;
  private long patchesApplied;
  private long batchesHandled;
  private long batchesAnswered;
  private boolean writing;

  Viewer(Seat seat, Connection connection) {
    this.view = seat.view();
    this.connection = connection;
    mirror = new Mirror(view.root(), seat.token());
  }

  Changes changes() {
    return mirror.changes();
  }

  boolean isPressing() {
    return press.isDown();
  }

  boolean needsPatch() {
    return !writing
        && patchesSent - patchesApplied < UNANSWERED_PATCHES
        && (mirror.isStale() || batchesAnswered < batchesHandled);
  }

  void sendPatch() throws IOException {
    if (needsPatch()) {
      byte[] patch = mirror.patch(batchesHandled);
      batchesAnswered = batchesHandled;
      patchesSent++;
      writing = true;
      connection.send(patch, () -> view.post(() -> writing = false));
    }
  }

  /**
   * Acts on a message from the page.
   *
   * @throws RuntimeException if it is malformed
   */
  void receive(Json message) {
    patchesApplied = Math.min(patchesSent, (long) message.get(0).number());
    for (int i = 1; i < message.size(); i++) {
      handle(message.get(i));
    }
    if (message.size() > 1) {
      batchesHandled++;
    }
  }

  /** Ends a gesture that the viewer left unfinished, and leaves the view. */
  void leave() {
    view.remove(this);
    press.release(view::dispatch);
  }

  void disconnect() {
    connection.abort();
  }

  private void handle(Json entry) {
    Node target = mirror.node(entry.integer("target"));
    switch (String.valueOf(entry.string("type"))) {
      case "property" -> {
        if (target instanceof Element control) {
          Controls.accept(control, String.valueOf(entry.string("name")), entry.get("value"));
        }
      }
      case "place" -> {
        if (target instanceof Element) {
          placements.put(entry.integer("target"), Placement.read(entry.get("numbers").numbers()));
        }
      }
      default -> {
        Event event = PageEvents.read(entry);
        // A gesture must end even if its element went while the event was on its way.
        if (target != null || PageEvents.continuesGesture(event)) {
          dispatch(event, target == null ? view.document() : target);
        }
      }
    }
  }

  private void dispatch(Event event, Node target) {
    if (event instanceof MouseEvent || event instanceof TouchEvent) {
      if (view.isHeldByAnother(this)) {
        return;
      }
      press.follow(event, target);
      // Each viewer of a shared document has it somewhere else on their screen.
      placements.keySet().removeIf(id -> mirror.node(id) == null);
      placements.forEach((id, placement) -> placement.applyTo(mirror.node(id)));
    }
    view.dispatch(event, target);
  }
}
