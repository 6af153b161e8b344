package io.d3j.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.d3j.data.Json;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.websocket.core.CloseStatus;
import org.eclipse.jetty.websocket.core.CoreSession;
import org.eclipse.jetty.websocket.core.Frame;
import org.eclipse.jetty.websocket.core.FrameHandler;
import org.eclipse.jetty.websocket.core.OpCode;
import org.jspecify.annotations.Nullable;

/**
 * One page's WebSocket. It stops reading while too many messages wait, so input never piles up. It
 * uses Jetty's frame API, as the one above it needs a public class to reflect on.
 */
final class Connection implements FrameHandler {
  /** After this much silence the page is pinged, and after as much again it counts as lost. */
  static final Duration PATIENCE = Duration.ofSeconds(20);

  /** All that a page has on its way, so that slow frames do not let in one message each. */
  private static final int READ_AHEAD = 8;

  private record Admission(Seat seat, Viewer viewer) {}

  private final Settings settings;
  private final Site site;
  private final String path;
  private final @Nullable String token;
  private final RateLimit rate;
  private final AtomicInteger waiting = new AtomicInteger();
  private ByteArrayOutputStream message = new ByteArrayOutputStream();
  private volatile @Nullable CoreSession session;
  private volatile boolean pinged;

  // Guarded by this. Jetty may keep a closed connection for a while, so it lets go of its seat.
  private @Nullable Admission admission;
  private boolean closed;
  private boolean mayReturn;

  Connection(Settings settings, Site site, String path, @Nullable String token) {
    this.settings = settings;
    this.site = site;
    this.path = path;
    this.token = token;
    rate = new RateLimit(settings.maxMessagesPerSecond());
  }

  @Override
  public void onOpen(CoreSession opened, Callback callback) {
    session = opened;
    opened.addIdleTimeoutListener(timeout -> isLost());
    callback.succeeded();
    try {
      site.workers().execute(this::join);
    } catch (RejectedExecutionException serverClosed) {
      abort();
    }
  }

  @Override
  public void onFrame(Frame frame, Callback callback) {
    pinged = false;
    byte[] payload = frame.hasPayload() ? BufferUtil.toArray(frame.getPayload()) : new byte[0];
    byte kind = frame.getOpCode();
    boolean complete = frame.isFin();
    callback.succeeded();
    if (kind == OpCode.CLOSE) {
      return;
    }
    if (complete && !rate.allows()) {
      close(CloseStatus.POLICY_VIOLATION, "Too many messages: see maxMessagesPerSecond");
    } else if (kind == OpCode.PING) {
      Frame pong = new Frame(OpCode.PONG, ByteBuffer.wrap(payload));
      session().sendFrame(pong, Callback.from(this::readOn, failure -> abort()), false);
    } else if (kind == OpCode.PONG) {
      readOn();
    } else if (payload.length > settings.maxMessageBytes() - message.size()) {
      close(CloseStatus.MESSAGE_TOO_LARGE, "Message too large: see maxMessageBytes");
    } else {
      message.writeBytes(payload);
      if (complete) {
        deliver();
      } else {
        readOn();
      }
    }
  }

  /** The network's failures are routine, and {@link #onClosed} follows. */
  @Override
  public void onError(Throwable cause, Callback callback) {
    callback.succeeded();
  }

  @Override
  public void onClosed(CloseStatus status, Callback callback) {
    int code = status.getCode();
    boolean left =
        status.getCause() == null
            && (code == CloseStatus.NORMAL
                || code == CloseStatus.SHUTDOWN
                || code == CloseStatus.NO_CODE);
    synchronized (this) {
      closed = true;
      mayReturn = !left;
      leave();
    }
    callback.succeeded();
  }

  /** Sends JSON without waiting. */
  void send(byte[] json, Runnable whenWritten) {
    Frame frame = new Frame(OpCode.TEXT, ByteBuffer.wrap(json));
    session().sendFrame(frame, Callback.from(whenWritten, failure -> abort()), false);
  }

  void abort() {
    session().abort();
  }

  private void join() {
    Seat seat;
    try {
      seat = site.admit(path, token, this);
    } catch (Throwable failure) {
      settings.report(failure);
      close(CloseStatus.SERVER_ERROR, "The document could not be made: see the server's log");
      return;
    }
    if (seat == null) {
      close(CloseStatus.TRY_AGAIN_LATER, "Too many viewers: see maxViewers");
      return;
    }
    var viewer = new Viewer(seat, this);
    boolean open = seat.view().post(() -> seat.view().add(viewer));
    synchronized (this) {
      admission = new Admission(seat, viewer);
      // The socket may have closed while the factory was at work.
      if (closed) {
        leave();
        return;
      }
    }
    if (open) {
      readOn();
    } else {
      abort();
    }
  }

  private synchronized void leave() {
    if (admission != null) {
      admission.seat().view().post(admission.viewer()::leave);
      site.leave(admission.seat(), this, mayReturn);
      admission = null;
    }
  }

  private synchronized @Nullable Admission admission() {
    return admission;
  }

  private void deliver() {
    String text = message.toString(UTF_8);
    message = new ByteArrayOutputStream();
    Admission admitted = admission();
    boolean hasRoom = waiting.incrementAndGet() < READ_AHEAD;
    if (admitted == null || !admitted.seat().view().post(() -> handle(admitted.viewer(), text))) {
      abort();
    } else if (hasRoom) {
      readOn();
    }
  }

  private void handle(Viewer viewer, String text) {
    try {
      viewer.receive(Json.parse(text));
    } catch (RuntimeException malformed) {
      close(CloseStatus.BAD_PAYLOAD, "Malformed message");
      return;
    }
    if (waiting.getAndDecrement() == READ_AHEAD) {
      readOn();
    }
  }

  /** Patches stop when they go unanswered, so a lost page always ends in silence. */
  private boolean isLost() {
    if (pinged) {
      abort();
      return true;
    }
    pinged = true;
    session().sendFrame(new Frame(OpCode.PING), Callback.NOOP, false);
    return false;
  }

  private void readOn() {
    try {
      session().demand();
    } catch (RejectedExecutionException serverClosed) {
      abort();
    }
  }

  private void close(int code, String reason) {
    session().close(code, reason, Callback.NOOP);
  }

  private CoreSession session() {
    return Objects.requireNonNull(session);
  }
}
