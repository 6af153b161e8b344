package io.d3j.selection;

/**
 * The result of a {@link DataJoin}: the entered and updating elements together, with the parts
 * still at hand for decoration.
 *
 * @param <D> the type of the data
 */
public final class JoinedSelection<D> extends Selection<D> {
  private final Selection<D> enter;
  private final Selection<D> exit;

  JoinedSelection(Selection<D> merged, Selection<D> enter, Selection<D> exit) {
    super(merged.groups);
    this.enter = enter;
    this.exit = exit;
  }

  /** Returns the elements that the join added. */
  public Selection<D> enter() {
    return enter;
  }

  /** Returns the elements that the join removed, or is fading out. */
  public Selection<D> exit() {
    return exit;
  }
}
