<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.thalweg.planning.design">
    <solver id="dp" name="Dynamic programming" class="org.thalweg.design.dp.DpSolver" priority="100"
        description="Finds the cheapest sizes, levels and lift stations, working from the heads to the outfall. Exact and fast."/>
  </extension>
</plugin>
