package io.d3j.hierarchy;

import io.d3j.path.Linked;

/**
 * An edge of a hierarchy.
 *
 * @param source the parent
 * @param target the child
 */
public record HierarchyLink<T>(Node<T> source, Node<T> target) implements Linked<Node<T>> {}
