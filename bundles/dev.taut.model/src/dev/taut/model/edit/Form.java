package dev.taut.model.edit;

import java.util.List;

/**
 * The tables, from top to bottom. A new kind of statement needs only one more constant here. A form
 * with one column is a single setting, and its heading is the caption beside it.
 */
public enum Form {
  TITLE(
      "Title",
      List.of("problem"),
      new Column(Field.TITLE, "", "Name the problem", "The title that results and reports show.")),
  PARAMETERS(
      "Parameters",
      List.of("param"),
      new Column(
          Field.NAME,
          "",
          "Add a parameter",
          "A name for a constant, such as load. With indices: w[i in 1..n]"),
      new Column(
          Field.VALUE,
          "Value",
          "6000",
          "A number, a formula of other parameters, or a list such as [120, 80, 40]"),
      Column.DESCRIPTION),
  VARIABLES(
      "Variables",
      List.of("var"),
      new Column(
          Field.VARIABLE,
          "",
          "Add a variable",
          "A name for something to choose, such as width. For several: d[1..n]"),
      new Column(
          Field.RANGE,
          "Range",
          "0 .. 10",
          "Bounds: 0 .. 10    Whole numbers: integer 1 .. 4    A catalogue: {2, 2.5, 3}"),
      Column.DESCRIPTION),
  QUANTITIES(
      "Quantities",
      List.of("let"),
      new Column(
          Field.NAME,
          "",
          "Add a quantity",
          "A name for a formula, such as area. With indices: area[i in 1..n]"),
      new Column(
          Field.VALUE,
          "Formula",
          "width * depth",
          "A formula with + - * / ^ and functions. Ctrl+Space lists the names."),
      Column.DESCRIPTION),
  OBJECTIVE(
      "Objective",
      List.of("minimize", "maximize"),
      new Column(Field.LABEL, "", "Add the objective", "A name such as cost, or none."),
      new Column(
          Field.FORMULA,
          "Formula",
          "2 * area",
          "What to make as small or as large as possible. Ctrl+Space lists the names."),
      Column.DESCRIPTION),
  GOAL(
      "Goal",
      List.of("minimize", "maximize"),
      new Column(Field.SENSE, "", "minimise", "Type min or max, or choose from the list.")),
  CONSTRAINTS(
      "Constraints",
      List.of("constraint"),
      new Column(
          Field.LABEL,
          "",
          "Add a constraint",
          "A name such as strength, or none. With indices: stress[i in 1..n]"),
      new Column(
          Field.FORMULA,
          "Condition",
          "load / area <= 140",
          "A limit: a <= b    A range: 1 <= a <= 2    An equality: a = b within 0.01"),
      Column.DESCRIPTION);

  private final String heading;
  private final List<String> keywords;
  private final List<Column> columns;

  Form(String heading, List<String> keywords, Column... columns) {
    this.heading = heading;
    this.keywords = keywords;
    this.columns = List.of(columns);
  }

  public String heading() {
    return heading;
  }

  /** Returns the words that begin this table's statements. A new one gets the first. */
  public List<String> keywords() {
    return keywords;
  }

  public List<Column> columns() {
    return columns;
  }

  public boolean isSetting() {
    return columns.size() == 1;
  }

  /** Returns whether a problem may have several such statements. */
  public boolean repeats() {
    return !isSetting() && this != OBJECTIVE;
  }
}
