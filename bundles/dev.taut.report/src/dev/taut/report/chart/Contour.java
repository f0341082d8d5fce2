package dev.taut.report.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A line on a map, gathered in pieces. */
final class Contour {
  private final List<Line2D> pieces = new ArrayList<>();

  void add(List<Line2D> more) {
    more.stream().filter(piece -> !piece.getP1().equals(piece.getP2())).forEach(pieces::add);
  }

  boolean isEmpty() {
    return pieces.isEmpty();
  }

  double distanceTo(Point2D point) {
    return pieces.stream()
        .mapToDouble(piece -> piece.ptSegDist(point))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Joins the pieces end to end, so that dashes run on. The longest stretch comes first. */
  List<List<Point2D>> stretches() {
    Map<Point2D, Deque<Point2D>> onward = new HashMap<>();
    pieces.forEach(
        piece ->
            onward.computeIfAbsent(piece.getP1(), start -> new ArrayDeque<>()).add(piece.getP2()));
    Set<Point2D> ends = pieces.stream().map(Line2D::getP2).collect(Collectors.toSet());
    List<List<Point2D>> stretches = new ArrayList<>();
    // Open stretches are taken from their beginnings, and what then remains is loops.
    for (Point2D start :
        pieces.stream().map(Line2D::getP1).sorted(Comparator.comparing(ends::contains)).toList()) {
      List<Point2D> stretch = new ArrayList<>(List.of(start));
      for (Deque<Point2D> next = onward.get(start);
          next != null && !next.isEmpty();
          next = onward.get(stretch.get(stretch.size() - 1))) {
        stretch.add(next.remove());
      }
      // A loop round a single node is below the grid's resolution, and is mostly a pole.
      boolean speck = stretch.size() <= 5 && start.equals(stretch.get(stretch.size() - 1));
      if (!speck) {
        stretches.add(stretch);
      }
    }
    stretches.sort(Comparator.comparingInt(stretch -> -stretch.size()));
    return stretches;
  }

  static Path2D pathThrough(List<Point2D> points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points.get(0).getX(), points.get(0).getY());
    points.stream().skip(1).forEach(point -> path.lineTo(point.getX(), point.getY()));
    return path;
  }
}
