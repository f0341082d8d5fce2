package dev.taut.report.chart;

import dev.taut.engine.result.Sheet;
import dev.taut.engine.result.Status;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;

/**
 * A design that is marked on a map.
 *
 * @param rank 1 for the design that the slice goes through, and on from there for other optima
 * @param across its place on that axis, as is up
 */
record Landmark(Kind kind, int rank, Sheet sheet, double across, double up) {
  /** How a design stands to the map. */
  enum Kind {
    BEST("best design", Marks.STAR),
    LEAST_VIOLATING("least violating design", Marks.CROSS),
    ON_SLICE("other optimum", Marks.RING),
    OFF_SLICE("optimum off this slice", Marks.RING);

    final String words;
    final Shape shape;

    Kind(String words, Shape shape) {
      this.words = words;
      this.shape = shape;
    }

    Color fill(ChartStyle style) {
      return switch (this) {
        case BEST -> new Color(0xffc83d);
        case LEAST_VIOLATING -> style.infeasible();
        case ON_SLICE -> style.ink();
        case OFF_SLICE -> new Color(0, true);
      };
    }

    Color outline(ChartStyle style) {
      return switch (this) {
        case BEST -> ChartStyle.PRINT.ink();
        case LEAST_VIOLATING, ON_SLICE -> style.paper();
        case OFF_SLICE -> style.ink();
      };
    }
  }

  /** Returns the designs within the map's ranges, best first. */
  static List<Landmark> on(DesignMap map) {
    Slice slice = map.slice;
    List<Landmark> all = new ArrayList<>();
    all.add(
        of(
            slice.design().status() == Status.FEASIBLE ? Kind.BEST : Kind.LEAST_VIOLATING,
            1,
            slice.design(),
            slice));
    for (Sheet optimum : map.optima) {
      if (!optimum.variables().equals(slice.design().variables())) {
        all.add(
            of(
                slice.holds(optimum) ? Kind.ON_SLICE : Kind.OFF_SLICE,
                all.size() + 1,
                optimum,
                slice));
      }
    }
    Extent across = slice.extentOf(slice.across());
    return all.stream()
        .filter(each -> across.holds(each.across) && Double.isFinite(each.up))
        .filter(each -> slice.up().stream().allMatch(up -> slice.extentOf(up).holds(each.up)))
        .toList();
  }

  private static Landmark of(Kind kind, int rank, Sheet sheet, Slice slice) {
    double up =
        slice.up().isPresent()
            ? Slice.coordinateOf(sheet, slice.up().getAsInt())
            : sheet.objective().value();
    return new Landmark(kind, rank, sheet, Slice.coordinateOf(sheet, slice.across()), up);
  }

  Point2D placeIn(Frame frame) {
    return frame.place(across, up);
  }
}
