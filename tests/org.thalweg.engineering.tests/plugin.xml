<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.thalweg.engineering.ruleSets">
    <ruleSet id="deep-frost" name="Deep frost" class="org.thalweg.engineering.tests.RuleSetsTest$DeepFrost"/>
    <ruleSet id="unfinished" name="Unfinished" class="org.thalweg.engineering.tests.RuleSetsTest$Unfinished"/>
  </extension>
</plugin>
