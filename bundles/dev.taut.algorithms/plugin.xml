<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="dev.taut.api.algorithms">
    <algorithm id="de" name="Differential evolution" class="dev.taut.algorithms.de.DifferentialEvolution"
               description="A sturdy search that needs no slopes, and starts afresh when its population has converged."/>
  </extension>
</plugin>
