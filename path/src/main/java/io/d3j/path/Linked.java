package io.d3j.path;

/**
 * Whatever joins two things: a link of a tree or a network. Link shapes read it by default.
 *
 * @param <N> the type of the ends
 */
public interface Linked<N> {
  /** Returns the end that the link starts from. */
  N source();

  /** Returns the end that the link leads to. */
  N target();
}
