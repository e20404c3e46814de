<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="localPlacement" name="Local placement" schema="schema/localPlacement.exsd"/>
  <extension-point id="globalPlacement" name="Global placement" schema="schema/globalPlacement.exsd"/>
  <extension-point id="edgeSelection" name="Edge selection" schema="schema/edgeSelection.exsd"/>
  <extension-point id="iterationSelection" name="Iteration selection" schema="schema/iterationSelection.exsd"/>
  <extension-point id="design" name="Design" schema="schema/design.exsd"/>
</plugin>
