<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.thalweg.planning.edgeSelection">
    <solver id="downhill" name="Downhill" class="com.example.house.DownhillSelector"
        description="Drains each intersection by its shortest way to an outfall, where a climb counts as extra length.">
      <setting id="climb-weight" name="Climb weight" type="number" default="200" min="0" max="10000"
          description="The metres of road that one metre of climb counts as."/>
    </solver>
  </extension>

  <extension point="org.thalweg.engineering.ruleChecks">
    <check id="inlets" name="Inlets" class="com.example.house.InletCheck"
        description="Limits the pipes that enter one manhole, so that its benching can be built.">
      <setting id="most" name="Most inlets" type="integer" default="3" min="1" max="8"
          description="The most pipes that may enter a manhole."/>
    </check>
  </extension>

  <extension point="org.thalweg.engineering.costModels">
    <costModel id="rock" name="Rock" class="com.example.house.RockCosts"
        description="The rule set's prices, and more for the part of a trench that is in rock.">
      <setting id="depth" name="Depth of rock (m)" type="number" default="2" min="0" max="50"
          description="From the ground to the top of the rock."/>
      <setting id="price" name="Price of rock" type="number" default="120" min="0"
          description="For a cubic metre, in the rule set's currency."/>
    </costModel>
  </extension>
</plugin>
