<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.thalweg.planning.localPlacement">
    <solver id="frontier" name="Frontier" priority="100"
        class="org.thalweg.placement.local.FrontierPlacement"
        description="Uses the whole width of the road to need the fewest manholes, then spaces them evenly.">
      <setting id="lanes" name="Lanes" type="integer" default="9" min="2" max="99"
          description="How many positions across the road are tried. More are slower, and now and then save a manhole on a winding road."/>
    </solver>
    <solver id="centerline" name="Centreline"
        class="org.thalweg.placement.local.CenterlinePlacement"
        description="Aims each pipe at the furthest point of the centreline in sight. Keeps manholes near the middle of the road."/>
    <solver id="curbpoint" name="Curb point"
        class="org.thalweg.placement.local.CurbpointPlacement"
        description="Aims each pipe at the furthest point of either curb in sight, which cuts corners."/>
    <solver id="curbpoint-doubling" name="Curb point doubling"
        class="org.thalweg.placement.local.CurbpointDoublingPlacement"
        description="Tries a pipe towards both curbs at every manhole, and keeps the most promising."/>
  </extension>
  <extension point="org.thalweg.planning.globalPlacement">
    <solver id="auto" name="Automatic" priority="100"
        class="org.thalweg.placement.global.AutoPlacement"
        description="Picks an exact method for each part of the site. Says whether the result is proved best, or how far from best it can be.">
      <setting id="effort" name="Effort" type="integer" default="10" min="1" max="100000"
          description="The work allowed before it settles for a bound. One unit takes about a second."/>
    </solver>
    <solver id="center" name="Centre"
        class="org.thalweg.placement.global.CenterPlacement"
        description="Puts each manhole at the centre of its intersection."/>
    <solver id="random" name="Random"
        class="org.thalweg.placement.global.RandomPlacement"
        description="Draws each manhole's position by lot. A baseline for comparisons."/>
    <solver id="greedy" name="Greedy"
        class="org.thalweg.placement.global.GreedyPlacement"
        description="Fixes one intersection after another at the position that suits its own roads best.">
      <setting id="order" name="Order" type="choice" choices="degree,random" default="degree"
          description="Take the intersections with most roads first, or keep the best of several random orders."/>
      <setting id="tries" name="Random orders" type="integer" default="25" min="1" max="100000"
          description="How many random orders to try."/>
    </solver>
    <solver id="branch-and-bound" name="Branch and bound"
        class="org.thalweg.placement.global.BranchAndBoundPlacement"
        description="Searches all combinations that an estimate cannot rule out. Exact, but slow beyond a few dozen intersections.">
      <setting id="domination" name="Domination" type="boolean" default="true"
          description="Skip positions that another position always equals or beats."/>
      <setting id="graph-reduction" name="Graph reduction" type="boolean" default="true"
          description="Search apart the parts of the site that do not affect each other."/>
      <setting id="greedy-start" name="Greedy start" type="boolean" default="true"
          description="Start from the greedy answer, not from the centres."/>
      <setting id="restarts" name="Restarts" type="boolean" default="true"
          description="Begin again in a random order when a search takes long."/>
      <setting id="restart-after" name="First restart (nodes)" type="integer" default="100000" min="1" max="2000000000"
          description="How long the first search may run. Each later one may run twice as long as the last."/>
      <setting id="node-limit" name="Node limit (millions)" type="integer" default="100" min="0" max="2000000000"
          description="Settle for the best answer so far after this many million nodes. 0 means never."/>
    </solver>
    <solver id="elimination" name="Variable elimination"
        class="org.thalweg.placement.global.EliminationPlacement"
        description="Exact and very fast on a neighbourhood. Refuses a large, dense street grid.">
      <setting id="memory" name="Memory (MB)" type="integer" default="256" min="1" max="16000"
          description="The most that its tables may take, and never more than half of the program's memory."/>
    </solver>
    <solver id="cp-sat" name="CP-SAT"
        class="org.thalweg.placement.global.CpSatPlacement"
        description="The constraint solver of OR-Tools, started from the greedy answer. Exact if its effort suffices.">
      <setting id="effort" name="Effort" type="integer" default="60" min="1" max="100000"
          description="The work allowed before it settles for a bound. One unit takes a second or two."/>
    </solver>
  </extension>
</plugin>
