package io.d3j.data;

import static io.d3j.data.Data.csv;
import static io.d3j.data.Data.json;
import static io.d3j.data.Data.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import io.d3j.array.Limit;
import io.d3j.array.LimitExceededException;
import io.d3j.array.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceTest {
  @TempDir Path folder;
  private final CountDownLatch finished = new CountDownLatch(1);
  private HttpServer server;

  @BeforeEach
  void startServer() throws IOException {
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.start();
  }

  @AfterEach
  void stopServer() {
    finished.countDown();
    server.stop(0);
  }

  private URI serve(String path, HttpHandler handler) {
    server.createContext(path, handler);
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + path);
  }

  private static void reply(HttpExchange exchange, int status, byte[] body) throws IOException {
    exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    var zipped = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(zipped)) {
      out.write(bytes);
    }
    return zipped.toByteArray();
  }

  @Test
  void downloadsThroughARedirectWithHeadersCharsetAndGzip() {
    serve(
        "/data",
        exchange -> {
          exchange.getResponseHeaders().add("Content-Type", "text/csv; charset=\"KOI8-R\"");
          reply(
              exchange,
              200,
              gzip(
                  ("city,key\nМосква," + exchange.getRequestHeaders().getFirst("X-Key"))
                      .getBytes("KOI8-R")));
        });
    URI moved =
        serve(
            "/moved",
            exchange -> {
              exchange.getResponseHeaders().add("Location", "data");
              reply(exchange, 308, new byte[0]);
            });
    assertThat(csv(Source.of(moved).requestHeader("X-Key", "k")))
        .isEqualTo(List.of(Map.of("city", "Москва", "key", "k")));
  }

  @Test
  void reportsAFailingStatusWithoutTheQuery() {
    URI uri = serve("/gone", exchange -> reply(exchange, 404, new byte[] {'x'}));
    assertThatThrownBy(() -> json(URI.create(uri + "?token=secret")))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContainingAll("/gone", "404")
        .hasMessageNotContaining("secret");
  }

  @Test
  void givesUpOnASilentServer() {
    URI uri =
        serve(
            "/silent",
            exchange -> {
              try {
                finished.await();
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
            });
    assertThatThrownBy(() -> text(Source.of(uri).timeout(Duration.ofMillis(50))))
        .hasMessageContaining("Source.timeout");
  }

  @Test
  void refusesADownloadThatWasCutShort() {
    URI uri =
        serve(
            "/cut",
            exchange -> {
              exchange.sendResponseHeaders(200, 100);
              exchange.getResponseBody().write(new byte[] {'a', '\n', '1'});
              exchange.getResponseBody().flush();
              throw new IOException("hanging up");
            });
    assertThatThrownBy(() -> csv(uri)).hasMessageContaining("3 of 100 bytes");
  }

  @Test
  void refusesARedirectToAFile() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "local");
    URI uri =
        serve(
            "/file",
            exchange -> {
              exchange.getResponseHeaders().add("Location", file.toUri().toString());
              reply(exchange, 302, new byte[0]);
            });
    assertThatThrownBy(() -> text(uri)).hasMessageContaining("not http or https");
    assertThat(text(file.toUri())).isEqualTo("local");
  }

  @Test
  void namesAMissingFileOrAnUnusableUri() {
    assertThatThrownBy(() -> csv(folder.resolve("none.csv")))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContainingAll("none.csv", "no such file");
    assertThatThrownBy(() -> csv(URI.create("data.csv"))).hasMessageContaining("or a Path");
  }

  @Test
  void limitsTheSizeAfterDecompression() throws IOException {
    Limits small = Limits.DEFAULT.with(Limit.INPUT_BYTES, 1000);
    Path zipped = Files.write(folder.resolve("a.gz"), gzip(new byte[100_000]));
    assertThatThrownBy(() -> text(Source.of(zipped).limits(small)))
        .isInstanceOf(LimitExceededException.class);
    Path file = Files.writeString(folder.resolve("a.txt"), "x".repeat(1000));
    assertThat(text(Source.of(file).limits(small))).hasSize(1000);
    Files.writeString(file, "x".repeat(1001));
    assertThatThrownBy(() -> text(Source.of(file).limits(small)))
        .hasMessageContaining("INPUT_BYTES");
  }
}
