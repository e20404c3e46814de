<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.thalweg.planning.edgeSelection">
    <solver id="annealing" name="Annealing" priority="100"
        class="org.thalweg.edgeselection.AnnealingSelector"
        description="Swaps roads, and moves cuts and manholes, pricing each move by its true designed cost. Finds the cheapest plans.">
      <setting id="effort" name="Effort" type="number" default="1" min="0.01" max="1000"
          description="How long to search, as a multiple of the standard."/>
    </solver>
    <solver id="shortest-path" name="Shortest path"
        class="org.thalweg.edgeselection.ShortestPathSelector"
        description="Drains every street by its shortest way to an outfall, whatever the terrain. The thesis's method; instant."/>
    <solver id="excavation" name="Least excavation"
        class="org.thalweg.edgeselection.ExcavationSelector"
        description="Tekeli and Belkaya's method: flow follows the fall of the ground, by the shortest ways under a measure. Instant.">
      <setting id="measure" name="Measure" type="choice" default="excavation" choices="length,inverse-slope,excavation"
          description="What makes one way down better than another."/>
    </solver>
    <solver id="genetic" name="Genetic"
        class="org.thalweg.edgeselection.GeneticSelector"
        description="Breeds drainage trees with Smith and Walters' crossover, and keeps those with the cheapest designs.">
      <setting id="population" name="Population" type="integer" default="24" min="4" max="1000"
          description="How many trees live at once."/>
      <setting id="generations" name="Generations" type="integer" default="60" min="0"
          description="How many times they breed."/>
    </solver>
    <solver id="enumerate" name="Every tree"
        class="org.thalweg.edgeselection.EnumeratingSelector"
        description="Prices every tree whose cuts lie at road ends. Exact, but only for a few blocks.">
      <setting id="limit" name="Most trees" type="integer" default="20000" min="1" max="1000000"
          description="It refuses streets that can drain in more ways than this."/>
    </solver>
    <solver id="random" name="Random"
        class="org.thalweg.edgeselection.RandomSelector"
        description="Draws one tree, each with the same chance. A baseline for comparisons."/>
  </extension>

  <extension point="org.thalweg.planning.iterationSelection">
    <solver id="adaptive" name="Adaptive" priority="100"
        class="org.thalweg.edgeselection.AdaptiveIteration"
        description="Has annealing favour the kinds of move that have lately saved most for their effort."/>
    <solver id="uniform" name="Uniform"
        class="org.thalweg.edgeselection.UniformIteration"
        description="Has annealing try every kind of move equally often."/>
  </extension>
</plugin>
