<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.thalweg.planning.design">
    <solver id="dp" name="Dynamic programming" class="org.thalweg.design.dp.DpSolver" priority="100"
        description="Finds the cheapest sizes, levels and lift stations, working from the heads to the outfall. Exact and fast."/>
    <solver id="mip" name="Mixed-integer programme" class="org.thalweg.design.mip.MipSolver"
        description="Solves the design as a mixed-integer programme with OR-Tools. Slow, but a second opinion on dp.">
      <setting id="max-seconds" name="Longest search (s)" type="number" default="60" min="0"
          description="Settle for the best design so far after this long, or at the time limit if that is sooner."/>
    </solver>
    <solver id="lp-repair" name="Linear programme with repair" class="org.thalweg.design.mip.LpRepairSolver"
        description="Lets sizes blend, solves that with OR-Tools, then repairs the result to a legal design in commercial sizes.">
      <setting id="max-seconds" name="Longest search (s)" type="number" default="60" min="0"
          description="Give up on the linear programme after this long, and repair the smallest sizes instead."/>
    </solver>
  </extension>
</plugin>
