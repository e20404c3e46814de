<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.thalweg.engineering.costModels">
    <costModel id="flat" name="Flat" description="One price a metre." class="org.thalweg.contracts.Samples$Flat">
      <setting id="price" name="Price" type="number" default="100" min="0" description="Of a metre."/>
    </costModel>
    <costModel id="absent" name="Absent" description="Its class is missing." class="org.thalweg.contracts.Missing"/>
    <costModel id="faulty" name="Faulty" description="Fails as it is told." class="org.thalweg.contracts.FaultyModels">
      <setting id="fault" name="Fault" type="choice" choices="null,throws,negative" default="null"/>
    </costModel>
  </extension>
  <extension point="org.thalweg.engineering.loadModels">
    <loadModel id="steady" name="Steady" description="So much a metre." class="org.thalweg.contracts.Samples$Steady">
      <setting id="flow" name="Flow" type="number" default="0.0001" min="0" description="For a metre."/>
    </loadModel>
    <loadModel id="faulty" name="Faulty" description="Fails as it is told." class="org.thalweg.contracts.FaultyModels">
      <setting id="fault" name="Fault" type="choice" choices="null,throws,negative" default="null"/>
    </loadModel>
  </extension>
  <extension point="org.thalweg.engineering.ruleChecks">
    <check id="long" name="Long pipes" strictness="off" description="Reports long pipes." class="org.thalweg.contracts.Samples$LongPipes">
      <setting id="most" name="Most" type="number" default="1000" description="In metres."/>
    </check>
    <check id="throwing" name="Throwing" strictness="off" description="Throws." class="org.thalweg.contracts.Samples$Throwing"/>
    <check name="Nameless" description="Has no id." class="org.thalweg.contracts.Samples$Throwing"/>
  </extension>
  <extension point="org.thalweg.planning.iterationSelection">
    <solver id="telling" name="Telling" description="Throws its setting." class="org.thalweg.contracts.TellingSelector">
      <setting id="word" name="Word" type="text"/>
    </solver>
  </extension>
</fragment>
