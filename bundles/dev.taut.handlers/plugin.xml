<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="dev.taut.api.handlers">
    <handler id="feasibility" name="Feasibility rules" class="dev.taut.handlers.Feasibility"
             description="Feasible beats infeasible; then the objective or the violation decides. Nothing to tune."/>
    <handler id="static-penalty" name="Static penalty" class="dev.taut.handlers.StaticPenalty"
             description="Adds a fixed multiple of the violation to the objective."/>
  </extension>
</plugin>
