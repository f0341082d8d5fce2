<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "configuration_1_3.dtd">
<!-- Layout is Spotless's job. These rules catch faults and sprawl. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="FileLength"><property name="max" value="450"/></module>
  <module name="RegexpSingleline">
    <property name="format" value="Math\.random\(|new Random\(\)|new SplittableRandom\(\)|ThreadLocalRandom"/>
    <property name="message" value="Runs must repeat: draw from a seeded generator."/>
  </module>
  <module name="RegexpSingleline">
    <property name="format" value="\.to(Lower|Upper)Case\(\)|\.getBytes\(\)|printStackTrace\("/>
    <property name="message" value="Name the locale or charset, and report errors in words."/>
  </module>
  <module name="RegexpMultiline">
    <property name="format" value="String\.format\(\s*+&quot;|::to(Lower|Upper)Case\b|NumberFormat\.get\w+\(\)|new DecimalFormat\(&quot;[^&quot;]*&quot;\)|new File(Reader|Writer)\(|defaultCharset\("/>
    <property name="message" value="Name the locale or charset."/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="ConstantName"/>
    <module name="CovariantEquals"/>
    <module name="CyclomaticComplexity">
      <property name="max" value="16"/>
      <property name="switchBlockAsSingleDecisionPoint" value="true"/>
    </module>
    <module name="EmptyCatchBlock"><property name="exceptionVariableName" value="expected"/></module>
    <module name="EmptyStatement"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="FinalClass"/>
    <module name="MethodLength"><property name="max" value="70"/></module>
    <module name="MethodName"/>
    <module name="ModifierOrder"/>
    <module name="NeedBraces"/>
    <module name="OneTopLevelClass"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="StringLiteralEquality"/>
    <module name="TypeName"/>
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>
  </module>
</module>
