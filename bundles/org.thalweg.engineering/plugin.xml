<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="ruleSets" name="Rule sets" schema="schema/ruleSets.exsd"/>
  <extension-point id="ruleChecks" name="Rule checks" schema="schema/ruleChecks.exsd"/>
  <extension-point id="costModels" name="Cost models" schema="schema/costModels.exsd"/>
  <extension-point id="loadModels" name="Load models" schema="schema/loadModels.exsd"/>

  <extension point="org.thalweg.engineering.ruleSets">
    <ruleSet id="reference" name="Reference" class="org.thalweg.engineering.ReferenceRules"
        description="A small, fully stated rule set for comparing solvers, with the prices of O'Connell's thesis. It is no municipality's standard."/>
    <ruleSet id="reference-pumped" name="Reference, with force mains" class="org.thalweg.engineering.samples.PumpedReferenceRules"
        description="The reference rules, and force mains with sample limits and prices. It is no municipality's standard."/>
    <ruleSet id="ten-states" name="Ten States (template)" file="templates/ten-states.rules"
        description="A template for sanitary sewers after the Ten States Standards, from secondary sources, with sample prices. Check it against your own standard."/>
    <ruleSet id="ten-states-storm" name="Ten States, storm (template)" file="templates/ten-states-storm.rules"
        description="A template for storm sewers beside those of ten-states, by the rational method, with a sample storm and sample prices. Every figure is assumed."/>
    <ruleSet id="uk-foul" name="UK foul (template)" file="templates/uk-foul.rules"
        description="A template for foul sewers after practice in the United Kingdom, from secondary sources, with sample prices. Check it against your own standard."/>
  </extension>
</plugin>
