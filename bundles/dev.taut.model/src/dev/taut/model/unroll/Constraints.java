package dev.taut.model.unroll;

import dev.taut.model.Chain;
import dev.taut.model.Constraint;
import dev.taut.model.Expression;
import dev.taut.model.Operator;
import dev.taut.model.flat.FlatConstraint;
import dev.taut.model.flat.FlatConstraint.Side;
import dev.taut.model.flat.GraphBuilder;
import dev.taut.model.flat.Label;
import dev.taut.model.flat.Op;
import dev.taut.model.flat.Relation;
import dev.taut.model.text.Precedence;
import dev.taut.model.text.Printer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Unrolls constraint statements into values held to limits. */
final class Constraints {
  /** The convention of the CEC benchmarks. */
  private static final double DEFAULT_TOLERANCE = 1e-4;

  private static final int LONGEST_FORMULA_AS_NAME = 40;

  private final Findings findings;
  private final Lowering lowering;
  private final GraphBuilder graph;
  private final List<FlatConstraint> unrolled = new ArrayList<>();
  private final Map<String, Constraint> owners = new HashMap<>();
  private int statements;

  Constraints(Findings findings, Lowering lowering, GraphBuilder graph) {
    this.findings = findings;
    this.lowering = lowering;
    this.graph = graph;
  }

  List<FlatConstraint> unrolled() {
    return List.copyOf(unrolled);
  }

  void add(Constraint constraint) {
    statements++;
    List<Relation> relations = relationsOf(constraint);
    if (relations.isEmpty()) {
      return;
    }
    String name = nameOf(constraint);
    lowering.forEach(
        constraint.getIndices(),
        Bindings.NONE,
        at -> {
          Label label = Unroller.label(constraint, name + at.subscript(), findings);
          Constraint earlier = owners.put(label.name(), constraint);
          Limits.check(constraint, owners.size(), Limits.MAX_ELEMENTS, "constraints");
          if (earlier != null) {
            findings.error(
                constraint,
                "A constraint on line "
                    + findings.lineOf(earlier)
                    + " is already called '"
                    + label.name()
                    + "'. Rename one of them.");
          }
          element(constraint, relations, label, at);
        });
  }

  /** An unnamed constraint goes by its formula if that is short, and else by its number. */
  private String nameOf(Constraint constraint) {
    if (constraint.getName() != null) {
      return constraint.getName();
    }
    String formula = Printer.print(constraint.getComparison());
    boolean serves =
        formula.length() <= LONGEST_FORMULA_AS_NAME
            && constraint.getIndices().isEmpty()
            && !owners.containsKey(formula);
    return serves ? formula : "constraint " + statements;
  }

  private List<Relation> relationsOf(Constraint constraint) {
    Expression comparison = constraint.getComparison();
    Precedence level = Precedence.of(comparison);
    if (level != Precedence.COMPARISON) {
      findings.error(
          comparison,
          level.isCondition()
              ? "A constraint is a single comparison. Write one constraint for each part."
              : "This constraint compares nothing. Add <=, >= or = and a limit.");
      return List.of();
    }
    List<Operator> operators = ((Chain) comparison).getOperators();
    Optional<String> complaint = complaintAbout(operators);
    if (complaint.isPresent()) {
      findings.error(comparison, complaint.get());
      return List.of();
    }
    if (constraint.getTolerance() != null && operators.get(0) != Operator.EQUAL) {
      findings.error(
          constraint.getTolerance(),
          "Only an equality takes 'within'. Remove it, or widen the limit.");
    }
    return operators.stream().map(operator -> Relation.valueOf(operator.name())).toList();
  }

  private static Optional<String> complaintAbout(List<Operator> operators) {
    for (Operator operator : operators) {
      if (operator == Operator.LESS || operator == Operator.GREATER) {
        return Optional.of(
            "A constraint cannot be strict, since the best design may lie on its limit. Write '"
                + operator.getLiteral()
                + "=' in place of '"
                + operator.getLiteral()
                + "'.");
      }
      if (operator == Operator.UNEQUAL) {
        return Optional.of(
            "A constraint cannot use '!='. Ask for a distance, as in abs(a - b) >= 1.");
      }
    }
    boolean isRange =
        operators.size() == 2
            && operators.get(0) == operators.get(1)
            && operators.get(0) != Operator.EQUAL;
    return operators.size() == 1 || isRange
        ? Optional.empty()
        : Optional.of(
            "A range is written low <= value <= high. Split anything else into several constraints.");
  }

  private void element(Constraint constraint, List<Relation> relations, Label label, Bindings at) {
    int[] terms =
        ((Chain) constraint.getComparison())
            .getOperands().stream().mapToInt(operand -> lowering.number(operand, at)).toArray();
    Relation relation = relations.get(0);
    double tolerance = relation == Relation.EQUAL ? toleranceOf(constraint, at) : 0;
    if (Arrays.stream(terms).anyMatch(term -> term == GraphBuilder.BROKEN)) {
      return;
    }
    FlatConstraint flat;
    if (terms.length == 3) {
      int low = relation == Relation.AT_MOST ? 0 : 2;
      Side lower = side(terms[1], Relation.AT_LEAST, terms[low], 0);
      Side upper = side(terms[1], Relation.AT_MOST, terms[2 - low], 0);
      flat = new FlatConstraint(label, terms[1], List.of(lower, upper));
    } else if (graph.isConstant(terms[0]) && !graph.isConstant(terms[1])) {
      flat =
          new FlatConstraint(
              label, terms[1], List.of(side(terms[1], relation.mirrored(), terms[0], tolerance)));
    } else {
      flat =
          new FlatConstraint(
              label, terms[0], List.of(side(terms[0], relation, terms[1], tolerance)));
    }
    warnIfConstant(constraint, flat);
    warnIfReversed(constraint, flat);
    unrolled.add(flat);
  }

  private double toleranceOf(Constraint constraint, Bindings at) {
    Expression written = constraint.getTolerance();
    if (written == null) {
      return DEFAULT_TOLERANCE;
    }
    double tolerance = lowering.constant(written, at, "A tolerance").orElse(0);
    if (tolerance < 0) {
      findings.error(written, "A tolerance cannot be negative. Remove the sign.");
    }
    return tolerance;
  }

  private Side side(int value, Relation relation, int limit, double tolerance) {
    int residual =
        relation == Relation.AT_LEAST
            ? graph.apply(Op.SUBTRACT, limit, value)
            : graph.apply(Op.SUBTRACT, value, limit);
    return new Side(relation, limit, residual, tolerance);
  }

  private void warnIfConstant(Constraint constraint, FlatConstraint flat) {
    if (flat.sides().stream().allMatch(side -> graph.isConstant(side.residual()))) {
      boolean holds =
          flat.sides().stream()
              .allMatch(side -> side.margin(graph.constantOf(side.residual())) >= 0);
      findings.warning(
          constraint,
          "The constraint '"
              + flat.label().name()
              + "' is constant, since it depends on no variable: it "
              + (holds
                  ? "always holds. Remove it, or check its names."
                  : "never holds. Check its names and parameters."));
    }
  }

  private void warnIfReversed(Constraint constraint, FlatConstraint flat) {
    int[] limits = flat.sides().stream().mapToInt(Side::limit).filter(graph::isConstant).toArray();
    if (limits.length == 2 && graph.constantOf(limits[0]) > graph.constantOf(limits[1])) {
      findings.warning(
          constraint,
          "The limits of '"
              + flat.label().name()
              + "' are reversed, so it never holds. Exchange them.");
    }
  }
}
