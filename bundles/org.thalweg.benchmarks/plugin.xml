<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.thalweg.engineering.ruleSets">
    <ruleSet id="li-matthew" name="Li and Matthew benchmark" class="org.thalweg.benchmarks.LiMatthew"
        description="The design rules and prices of a benchmark from the literature, without pumps. Spacing and loads are those of the reference rules."/>
    <ruleSet id="li-matthew-pumps" name="Li and Matthew benchmark, with pumps" class="org.thalweg.benchmarks.LiMatthewWithPumps"
        description="The Li and Matthew benchmark, with lift stations priced by their flow."/>
    <ruleSet id="kerman" name="Kerman benchmark" class="org.thalweg.benchmarks.Kerman"
        description="The design rules and prices of a benchmark from the literature, not checked against its source. Spacing and loads are those of the reference rules."/>
    <ruleSet id="mays-wenzel" name="Mays and Wenzel benchmark" class="org.thalweg.benchmarks.MaysWenzel"
        description="The design rules and prices of a storm sewer benchmark from the literature, not checked against its source. Spacing and loads are those of the reference rules."/>
  </extension>
</plugin>
