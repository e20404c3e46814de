<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension id="scriptedUser" point="org.eclipse.core.runtime.applications">
    <application><run class="org.thalweg.workbench.tests.ScriptedUser"/></application>
  </extension>
  <extension point="org.thalweg.planning.design">
    <solver id="throwing" name="Throwing" class="org.thalweg.workbench.solving.ThrowingSolver" description="Always fails."/>
  </extension>
  <extension point="org.thalweg.planning.edgeSelection">
    <solver id="waiting" name="Waiting" class="org.thalweg.workbench.solving.WaitingSelector" description="Finds a tree &amp; waits.">
      <setting id="deaf" name="Deaf" type="boolean" default="false" description="Ignores a cancel."/>
      <setting id="steps" name="Steps" type="integer" default="3" min="1" max="9" description="How often it reports a cost."/>
      <setting id="tree" name="Tree" type="choice" default="shortest-path" choices="shortest-path,random" description="Who finds the tree."/>
    </solver>
  </extension>
</fragment>
