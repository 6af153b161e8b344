package io.d3j.gallery;

import io.d3j.data.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;

/**
 * A viewer with no browser, who drags a node of the force graph. As the page does, it merges moves
 * while four batches are unanswered; a move's delay includes that wait.
 */
final class ScriptedDragger implements WebSocket.Listener {
  private record Move(long batch, long nanos) {}

  private final CompletableFuture<Integer> node = new CompletableFuture<>();
  private final StringBuilder patch = new StringBuilder();
  private final Queue<Move> waiting = new ArrayDeque<>();
  private final List<Double> delays = new ArrayList<>();
  private CompletableFuture<WebSocket> socket = new CompletableFuture<>();
  private long batchesSent;
  private long batchesHandled;
  private int applied;
  private int appliedAtReset;

  ScriptedDragger(HttpClient http, URI page) {
    var unused =
        http.newWebSocketBuilder()
            .header("Origin", "http://" + page.getAuthority())
            .buildAsync(URI.create("ws://" + page.getAuthority() + page.getPath()), this);
  }

  /** Waits for the graph, and presses on a node. */
  void grab() {
    node.orTimeout(60, TimeUnit.SECONDS).join();
    sendEvent("mousedown");
  }

  synchronized void move() {
    waiting.add(new Move(batchesSent + 1, System.nanoTime()));
    if (batchesSent - batchesHandled < 4) {
      sendEvent("mousemove");
    }
  }

  synchronized void resetFigures() {
    delays.clear();
    appliedAtReset = applied;
  }

  synchronized List<Double> delays() {
    return List.copyOf(delays);
  }

  synchronized int patches() {
    return applied - appliedAtReset;
  }

  @Override
  public synchronized void onOpen(WebSocket opened) {
    socket.complete(opened);
    opened.request(Long.MAX_VALUE);
  }

  @Override
  public synchronized CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    patch.append(part);
    if (last) {
      apply(patch.toString());
      patch.setLength(0);
    }
    return null;
  }

  private void apply(String text) {
    if (applied++ == 0) {
      Json.parse(text).stream()
          .filter(op -> op.isArray() && op.size() > 4 && "circle".equals(op.get(4).value()))
          .forEach(op -> node.complete(op.get(1).integer()));
    }
    // Only a patch that places the node counts, which a drag that never started would not give.
    if (text.contains("[\"attr\"," + node.getNow(-1) + ",\"cx\"")) {
      batchesHandled = Long.parseLong(text.substring(1, text.indexOf(',')));
    }
    while (!waiting.isEmpty() && waiting.peek().batch() <= batchesHandled) {
      delays.add((double) (System.nanoTime() - waiting.remove().nanos()) / 1e6);
    }
    send("[" + applied + "]");
  }

  private synchronized void sendEvent(String type) {
    send(
        "[%s,{\"type\":\"%s\",\"target\":%s,\"buttons\":1,\"clientX\":%s}]"
            .formatted(applied, type, node.join(), ++batchesSent % 200));
  }

  private void send(String text) {
    socket = socket.thenCompose(open -> open.sendText(text, true));
  }
}
