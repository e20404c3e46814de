<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.thalweg.kit" label="Thalweg Plug-in Kit" version="1.0.0.qualifier">
  <includes id="org.thalweg.feature" version="0.0.0"/>
  <plugin id="org.thalweg.contracts" version="0.0.0"/>
  <plugin id="junit-jupiter-engine" version="0.0.0"/>
  <plugin id="junit-platform-launcher" version="0.0.0"/>
  <plugin id="junit-platform-suite-api" version="0.0.0"/>
  <plugin id="junit-platform-suite-engine" version="0.0.0"/>
  <plugin id="org.apiguardian.api" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
</feature>
