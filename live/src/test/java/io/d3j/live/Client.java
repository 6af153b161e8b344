package io.d3j.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.data.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;

/** A viewer with no browser, which keeps the patches that it gets. */
final class Client implements WebSocket.Listener {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

  final List<Json> patches = new CopyOnWriteArrayList<>();
  final WebSocket socket;
  private final CompletableFuture<Integer> closed = new CompletableFuture<>();
  private final StringBuilder message = new StringBuilder();
  private final boolean answers;
  private CompletableFuture<?> lastSend = CompletableFuture.completedFuture(null);

  Client(LiveServer server) {
    this(server, "", true);
  }

  Client(LiveServer server, String path, boolean answers) {
    this.answers = answers;
    String authority = server.uri().getAuthority();
    socket =
        HTTP.newWebSocketBuilder()
            .header("Origin", "http://" + authority)
            .buildAsync(URI.create("ws://" + authority + "/" + path), this)
            .join();
  }

  /** Waits for a patch that holds some text. */
  Client sees(String text) {
    Await.eventually(() -> assertThat(patches.toString()).contains(text));
    return this;
  }

  String token() {
    return sees("begin").patches.get(0).get(1).get(1).string();
  }

  /** Sends an event to the root, which is node 1. */
  void fire(String type, int buttons) {
    send(
        "[%s,{\"type\":\"%s\",\"target\":1,\"buttons\":%s}]"
            .formatted(patches.size(), type, buttons),
        socket);
  }

  void answer() {
    send("[" + patches.size() + "]", socket);
  }

  synchronized void send(String text, WebSocket to) {
    lastSend = lastSend.thenCompose(done -> to.sendText(text, true));
  }

  void leave() {
    socket.sendClose(WebSocket.NORMAL_CLOSURE, "").join();
  }

  int closeCode() {
    return closed.orTimeout(30, TimeUnit.SECONDS).join();
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    message.append(part);
    if (last) {
      patches.add(Json.parse(message.toString()));
      message.setLength(0);
      if (answers) {
        send("[" + patches.size() + "]", from);
      }
    }
    from.request(1);
    return null;
  }

  @Override
  public CompletionStage<?> onClose(WebSocket from, int code, String reason) {
    closed.complete(code);
    return null;
  }

  @Override
  public void onError(WebSocket from, Throwable error) {
    closed.complete(1006);
  }
}
