package io.d3j.live;

import static io.d3j.live.Await.eventually;
import static io.d3j.selection.Selections.create;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardsTest {
  private static final String UPGRADE =
      """
      Connection: Upgrade\r
      Upgrade: websocket\r
      Sec-WebSocket-Version: 13\r
      Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r
      """;

  private final LiveServer server =
      Live.builder()
          .allowHost("charts.test")
          .allowAssetsFrom("https://tiles.test")
          .maxViewers(2)
          .maxMessageBytes(20_000)
          .maxMessagesPerSecond(200)
          .serve(create("svg"));

  @AfterEach
  void close() {
    server.close();
  }

  /** Returns the head of this test's server's response. */
  private String get(String path, String host, String headers) throws IOException {
    try (var socket = new Socket(server.uri().getHost(), server.uri().getPort())) {
      String request = "GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\n" + headers + "\r\n";
      socket.getOutputStream().write(request.getBytes(US_ASCII));
      var in = new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII));
      return in.lines().takeWhile(line -> !line.isEmpty()).collect(joining("\n"));
    }
  }

  @Test
  void listensOnLoopbackAndLetsOnlyItsOwnScriptRun() throws IOException {
    assertThat(server.uri().getHost()).isEqualTo("127.0.0.1");
    assertThat(get("/", "localhost", ""))
        .startsWith("HTTP/1.1 200")
        .contains("default-src 'none'", "img-src data: https://tiles.test;")
        .containsPattern("script-src 'sha256-[^ ]+';");
    assertThat(get("/other", "localhost", "")).startsWith("HTTP/1.1 404");
  }

  @Test
  void refusesAnUnknownHost() throws IOException {
    assertThat(get("/", "other.test", "")).startsWith("HTTP/1.1 403");
    assertThat(get("/", "localhost.other.test", "")).startsWith("HTTP/1.1 403");
    assertThat(get("/", "other.test", UPGRADE + "Origin: http://other.test\r\n"))
        .startsWith("HTTP/1.1 403");
    assertThat(get("/", "Charts.test:8443", "")).startsWith("HTTP/1.1 200");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "Origin: null\r\n",
        "Origin: http://other.test:81\r\n",
        "Origin: http://localhost:82\r\n"
      })
  void refusesAWebSocketFromAnyOtherOrigin(String origin) throws IOException {
    assertThat(get("/", "localhost:81", UPGRADE + origin)).startsWith("HTTP/1.1 403");
    assertThat(get("/", "localhost:81", UPGRADE + "Origin: http://localhost:81\r\n"))
        .startsWith("HTTP/1.1 101");
  }

  @Test
  void dropsAViewerWhoseMessageIsTooLargeEvenInParts() {
    var client = new Client(server, "", false).sees("begin");
    client.socket.sendText(" ".repeat(15_000), false).join();
    client.send(" ".repeat(5_001), client.socket);
    assertThat(client.closeCode()).isEqualTo(1009);
  }

  @Test
  void dropsAViewerWhoSendsTooFast() {
    var client = new Client(server).sees("begin");
    for (int i = 0; i < 20_000; i++) {
      client.answer();
    }
    // With messages unread, the connection may be reset before the closing frame arrives.
    assertThat(client.closeCode()).isIn(1008, 1006);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "not JSON",
        "[0,{\"type\":\"custom\",\"target\":1}]",
        "[0,{\"type\":\"click\",\"target\":1,\"clientX\":1e999}]",
        "[0,{\"type\":\"property\",\"target\":1,\"name\":\"innerHTML\",\"value\":\"x\"}]"
      })
  void dropsAViewerWhoSendsWhatNoPageWould(String message) {
    var client = new Client(server, "", false).sees("begin");
    client.send(message, client.socket);
    assertThat(client.closeCode()).isEqualTo(1007);
    new Client(server).sees("begin");
  }

  @Test
  void turnsViewersAwayWhileFull() {
    var first = new Client(server, "", false).sees("begin");
    new Client(server).sees("begin");
    assertThat(new Client(server).closeCode()).isEqualTo(1013);
    first.leave();
    eventually(() -> assertThat(server.viewers()).isOne());
    new Client(server).sees("begin");
  }
}
