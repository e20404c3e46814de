<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.thalweg.planning.localPlacement">
    <solver id="faulty" name="Faulty" description="Throws." class="org.thalweg.planning.tests.FaultySolvers$Local"/>
  </extension>
  <extension point="org.thalweg.planning.globalPlacement">
    <solver id="faulty" name="Faulty" description="Names too few candidates." class="org.thalweg.planning.tests.FaultySolvers$Global"/>
  </extension>
  <extension point="org.thalweg.planning.edgeSelection">
    <solver id="faulty" name="Faulty" description="Returns null." class="org.thalweg.planning.tests.FaultySolvers$Edges"/>
    <solver id="malformed" name="Malformed" description="Its default is out of range." class="org.thalweg.planning.tests.FaultySolvers$Edges">
      <setting id="size" name="Size" type="integer" default="0" min="1"/>
    </solver>
  </extension>
  <extension point="org.thalweg.planning.iterationSelection">
    <solver id="faulty" name="Faulty" description="Throws." class="org.thalweg.planning.tests.FaultySolvers$Iteration"/>
  </extension>
  <extension point="org.thalweg.planning.design">
    <solver id="faulty" name="Faulty" description="Its class is missing." class="org.thalweg.planning.tests.Missing"/>
    <solver id="careless" name="Careless" description="Lays pipes on the surface." class="org.thalweg.planning.tests.FaultySolvers$Careless"/>
  </extension>
  <extension point="org.thalweg.engineering.ruleSets">
    <ruleSet id="strict" name="Strict" class="org.thalweg.planning.tests.StrictRules"/>
    <ruleSet id="one-slope" name="One slope" class="org.thalweg.planning.tests.ReportedFaultsTest$OneSlope"/>
  </extension>
</plugin>
