package io.d3j.selection.internal;

import io.d3j.dom.internal.NodeKey;
import io.d3j.dom.internal.Nodes;
import io.d3j.timer.Scheduler;
import java.util.Objects;
import org.w3c.dom.Document;
import org.w3c.dom.Node;

/** Keeps the scheduler of each document. */
public final class DocumentClock {
  private static final NodeKey<Scheduler> SCHEDULER = new NodeKey<>();

  private DocumentClock() {}

  /** Returns the scheduler of a node's document, giving it a virtual one if it has none. */
  public static Scheduler of(Node node) {
    Document document = Nodes.document(node);
    Scheduler scheduler = SCHEDULER.get(document);
    if (scheduler == null) {
      scheduler = Scheduler.virtual();
      SCHEDULER.set(document, scheduler);
    }
    return scheduler;
  }

  /** Gives a node's document another scheduler, unless that would strand running timers. */
  public static void set(Node node, Scheduler scheduler) {
    Document document = Nodes.document(node);
    Scheduler old = SCHEDULER.get(document);
    if (old != null && !old.equals(scheduler) && !old.isIdle()) {
      throw new IllegalStateException(
          "The document's scheduler has timers or transitions running: set the new one before starting any, or settle() first");
    }
    SCHEDULER.set(document, Objects.requireNonNull(scheduler, "scheduler"));
  }
}
