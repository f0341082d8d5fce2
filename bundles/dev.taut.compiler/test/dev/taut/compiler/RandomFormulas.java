package dev.taut.compiler;

import dev.taut.model.flat.Arithmetic;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * Makes formulas as text, each with a direct Java reading that shares no code with the compiler.
 */
final class RandomFormulas {
  record Sample(String text, ToDoubleFunction<double[]> meaning) {
    double at(double[] x) {
      return meaning.applyAsDouble(x);
    }
  }

  static final int VARIABLES = 3;

  private static final Map<String, DoubleUnaryOperator> UNARY = new TreeMap<>();
  private static final Map<String, DoubleBinaryOperator> BINARY = new TreeMap<>();

  static {
    UNARY.putAll(
        Map.of(
            "-",
            a -> -a,
            "abs",
            Math::abs,
            "sqrt",
            Math::sqrt,
            "cbrt",
            StrictMath::cbrt,
            "exp",
            StrictMath::exp,
            "ln",
            StrictMath::log,
            "log10",
            StrictMath::log10,
            "sin",
            StrictMath::sin,
            "cos",
            StrictMath::cos,
            "tan",
            StrictMath::tan));
    UNARY.putAll(
        Map.of(
            "asin",
            StrictMath::asin,
            "acos",
            StrictMath::acos,
            "atan",
            StrictMath::atan,
            "sinh",
            StrictMath::sinh,
            "cosh",
            StrictMath::cosh,
            "tanh",
            StrictMath::tanh,
            "floor",
            Math::floor,
            "ceil",
            Math::ceil,
            "sign",
            Math::signum,
            "round",
            Arithmetic::round));
    BINARY.putAll(
        Map.of(
            "(%s + %s)",
            (a, b) -> a + b,
            "(%s - %s)",
            (a, b) -> a - b,
            "(%s * %s)",
            (a, b) -> a * b,
            "(%s / %s)",
            (a, b) -> a / b,
            "((%s)^(%s))",
            Arithmetic::power));
    BINARY.putAll(
        Map.of(
            "min(%s, %s)",
            Math::min,
            "max(%s, %s)",
            Math::max,
            "atan2(%s, %s)",
            StrictMath::atan2,
            "mod(%s, %s)",
            Arithmetic::mod,
            "hypot(%s, %s)",
            Arithmetic::hypot));
  }

  private final SplittableRandom random;
  private final List<Sample> quantities = new ArrayList<>();
  private final StringBuilder text = new StringBuilder("var x[1.." + VARIABLES + "] in -3 .. 3\n");

  RandomFormulas(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Adds a quantity, which later formulas may share. */
  Sample define() {
    Sample formula = formula(3);
    Map<double[], Double> known = new IdentityHashMap<>();
    Sample quantity =
        new Sample("q" + quantities.size(), x -> known.computeIfAbsent(x, formula::at));
    text.append("let ").append(quantity.text).append(" = ").append(formula.text).append('\n');
    quantities.add(quantity);
    return quantity;
  }

  String text() {
    return text + "minimize x[1]";
  }

  double[] point() {
    return DoubleStream.generate(
            () -> random.nextInt(3) == 0 ? random.nextInt(-2, 3) : random.nextDouble(-3, 3))
        .limit(VARIABLES)
        .toArray();
  }

  private Sample formula(int depth) {
    int kind = depth == 0 ? random.nextInt(3) : random.nextInt(2, 9);
    if (kind == 0) {
      double constant = random.nextInt(9) / 2.0;
      return new Sample("" + constant, x -> constant);
    }
    if (kind == 2 && !quantities.isEmpty() && random.nextBoolean()) {
      return quantities.get(random.nextInt(quantities.size()));
    }
    if (kind <= 2) {
      int i = random.nextInt(VARIABLES);
      return new Sample("x[" + (i + 1) + "]", x -> x[i]);
    }
    Sample a = formula(depth - 1);
    if (kind == 3) {
      String name = oneOf(UNARY.keySet());
      return new Sample(name + "(" + a.text + ")", x -> UNARY.get(name).applyAsDouble(a.at(x)));
    }
    Sample b = formula(depth - 1);
    if (kind <= 6) {
      String form = oneOf(BINARY.keySet());
      return new Sample(
          form.formatted(a.text, b.text), x -> BINARY.get(form).applyAsDouble(a.at(x), b.at(x)));
    }
    Sample condition = condition(depth - 1);
    return new Sample(
        "if(" + condition.text + ", " + a.text + ", " + b.text + ")",
        x -> Double.isNaN(condition.at(x)) ? Double.NaN : (condition.at(x) == 1 ? a : b).at(x));
  }

  private Sample condition(int depth) {
    if (depth > 0 && random.nextInt(3) == 0) {
      Sample p = condition(depth - 1);
      Sample q = condition(depth - 1);
      double deciding = random.nextInt(2);
      return new Sample(
          "(" + p.text + (deciding == 0 ? " and not " : " or not ") + q.text + ")",
          x ->
              p.at(x) == deciding || 1 - q.at(x) == deciding
                  ? deciding
                  : 1 - deciding + 0 * (p.at(x) + q.at(x)));
    }
    Sample a = formula(depth);
    Sample b = formula(0);
    String relation = oneOf(List.of("<", "<=", ">", ">=", "=", "!="));
    return new Sample(
        a.text + " " + relation + " " + b.text, x -> compare(a.at(x), relation, b.at(x)));
  }

  private static double compare(double a, String relation, double b) {
    boolean holds =
        relation.equals("!=")
            ? a != b
            : relation.contains("<") && a < b
                || relation.contains(">") && a > b
                || relation.contains("=") && a == b;
    return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
  }

  private String oneOf(Collection<String> options) {
    return List.copyOf(options).get(random.nextInt(options.size()));
  }
}
