package io.d3j.geo;

import static io.d3j.geo.Angles.EPSILON;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The visible pieces of lines and rings, and the walk that joins a polygon's pieces into rings
 * again along a {@link Boundary} (Weiler and Atherton, 1977).
 */
final class Pieces {
  /**
   * A range of the vertices.
   *
   * @param cut whether an end is known to be on the boundary, even if both ends coincide
   */
  private record Piece(int from, int to, boolean cut) {}

  final Trace vertices;
  private final List<Piece> pieces = new ArrayList<>();
  private int start;
  private boolean cut;

  Pieces(Trace vertices) {
    this.vertices = vertices;
  }

  int count() {
    return pieces.size();
  }

  void add(double x, double y) {
    vertices.add(x, y);
  }

  /** Notes that the piece being added has an end on the boundary. */
  void markCut() {
    cut = true;
  }

  /** Makes a piece of the vertices added since the last. */
  void end() {
    if (vertices.size() > start) {
      pieces.add(new Piece(start, vertices.size(), cut));
    }
    start = vertices.size();
    cut = false;
  }

  /** Joins a ring's last piece to its first, where the ring was not cut but merely started. */
  void joinAround(int first) {
    if (pieces.size() - first > 1) {
      Piece tail = pieces.remove(pieces.size() - 1);
      Piece head = pieces.remove(first);
      vertices.addAll(vertices, head.from, head.to);
      start = tail.from;
      cut = tail.cut || head.cut;
      end();
    }
  }

  void dropLonePoints(int first) {
    pieces.subList(first, pieces.size()).removeIf(piece -> piece.to - piece.from < 2);
  }

  /** Removes the last piece, which is an uncut ring, and passes it on. */
  void flushLastAsRing(Stage next) {
    Piece ring = pieces.remove(pieces.size() - 1);
    if (ring.to - ring.from > 1) {
      next.ring(vertices, ring.from, ring.to - 1);
    }
    start = ring.from;
    vertices.truncate(start);
  }

  void flushAsLines(Stage next) {
    for (Piece piece : pieces) {
      next.line(vertices, piece.from, piece.to);
    }
    clear();
  }

  /**
   * Passes on the pieces as rings.
   *
   * @param startInside whether the polygon holds the point where the boundary's order starts
   * @param scratch a buffer of the same kind as the vertices
   */
  void flushAsRings(Boundary boundary, boolean startInside, Trace scratch, Stage next) {
    int open = 0;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      int last = piece.to - 1;
      if (last == piece.from) {
        continue;
      }
      if (vertices.coincide(piece.from, last)) {
        if (!piece.cut) {
          next.ring(vertices, piece.from, last);
          continue;
        }
        // The walk needs two distinct ends to put in order.
        vertices.shiftX(last, 2 * EPSILON);
      }
      pieces.set(open++, piece);
    }
    if (open > 0) {
      stitch(2 * open, boundary, startInside, scratch, next);
    }
    clear();
  }

  /** Ends are numbered so that piece i starts at end 2i and stops at end 2i + 1. */
  private void stitch(int ends, Boundary boundary, boolean startInside, Trace ring, Stage next) {
    Integer[] order = new Integer[ends];
    Arrays.setAll(order, end -> end);
    Arrays.sort(order, (a, b) -> boundary.compare(vertices, vertexAt(a), vertexAt(b)));
    int[] rank = new int[ends];
    for (int i = 0; i < ends; i++) {
      rank[order[i]] = i;
    }
    boolean[] visited = new boolean[ends];
    for (int first = 0; first < ends; first++) {
      ring.truncate(0);
      int end = first;
      while (!visited[end]) {
        visited[end] = true;
        walkPiece(end, ring);
        int exit = end ^ 1;
        if (visited[exit]) {
          break;
        }
        visited[exit] = true;
        // Along the boundary, inside and outside alternate at each end.
        boolean forward = (rank[exit] % 2 == 0) != startInside;
        end = order[Math.floorMod(rank[exit] + (forward ? 1 : -1), ends)];
        boundary.follow(vertices, vertexAt(exit), vertexAt(end), forward, ring);
      }
      if (ring.size() > 0) {
        next.ring(ring, 0, ring.size());
      }
    }
  }

  private int vertexAt(int end) {
    Piece piece = pieces.get(end / 2);
    return end % 2 == 0 ? piece.from : piece.to - 1;
  }

  private void walkPiece(int end, Trace ring) {
    Piece piece = pieces.get(end / 2);
    if (end % 2 == 0) {
      ring.addAll(vertices, piece.from, piece.to);
    } else {
      for (int i = piece.to - 1; i >= piece.from; i--) {
        ring.add(vertices, i);
      }
    }
  }

  private void clear() {
    pieces.clear();
    vertices.truncate(0);
    start = 0;
  }
}
