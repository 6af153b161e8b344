package io.d3j.interaction;

import io.d3j.dom.MouseEvent;
import java.util.function.Consumer;

/** Follows the mouse anywhere in the document, from a press to its release. */
final class MouseCapture {
  private final Site site;
  private final String name;
  private final MouseEvent press;
  private final double clickDistance;
  private boolean strayed;

  MouseCapture(Site site, String name, MouseEvent press, double clickDistance) {
    this.site = site;
    this.name = name;
    this.press = press;
    this.clickDistance = clickDistance;
  }

  void follow(Consumer<MouseEvent> moved, Consumer<MouseEvent> released) {
    listen(
        "mousemove.",
        event -> {
          NativeActions.consume(event);
          double dx = event.clientX() - press.clientX();
          double dy = event.clientY() - press.clientY();
          strayed |= dx * dx + dy * dy > clickDistance * clickDistance;
          moved.accept(event);
        });
    listen(
        "mouseup.",
        event -> {
          site.window().on("mousemove." + name + " mouseup." + name, null);
          NativeActions.enable(site.node(), strayed);
          NativeActions.consume(event);
          released.accept(event);
        });
    NativeActions.disable(site.node());
    press.stopImmediatePropagation();
  }

  private void listen(String prefix, Consumer<MouseEvent> handler) {
    site.window()
        .on(
            prefix + name,
            event -> {
              if (event instanceof MouseEvent mouse) {
                handler.accept(mouse);
              }
            },
            true);
  }
}
