<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.thalweg.feature" label="Thalweg" version="1.0.0.qualifier">
  <plugin id="org.thalweg.model" version="0.0.0"/>
  <plugin id="org.thalweg.engineering" version="0.0.0"/>
  <plugin id="org.thalweg.survey" version="0.0.0"/>
  <plugin id="org.thalweg.planning" version="0.0.0"/>
  <plugin id="org.thalweg.placement" version="0.0.0"/>
  <plugin id="org.thalweg.edgeselection" version="0.0.0"/>
  <plugin id="org.thalweg.design" version="0.0.0"/>
  <plugin id="org.thalweg.benchmarks" version="0.0.0"/>
  <plugin id="org.thalweg.formats" version="0.0.0"/>
  <plugin id="org.thalweg.compare" version="0.0.0"/>
  <plugin id="org.thalweg.plugins" version="0.0.0"/>
  <plugin id="org.thalweg.cli" version="0.0.0"/>
  <plugin id="org.thalweg.editor" version="0.0.0"/>
  <plugin id="org.thalweg.workbench" version="0.0.0"/>
  <plugin id="org.thalweg.ortools" version="0.0.0"/>
  <plugin id="org.thalweg.gef.compat" version="0.0.0"/>
  <plugin id="com.google.ortools.linux.x86.64" os="linux" arch="x86_64" version="0.0.0"/>
  <plugin id="com.google.ortools.win32.x86.64" os="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="com.google.ortools.darwin.aarch64" os="macosx" arch="aarch64" version="0.0.0"/>
  <!-- So that a plug-in compiles against the product alone. -->
  <plugin id="org.eclipse.jdt.annotation" version="0.0.0"/>
  <!-- Needed at run time, though no manifest of ours leads to them. -->
  <plugin id="org.locationtech.proj4j.epsg" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" ws="gtk" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.win32" ws="win32" version="0.0.0"/>
</feature>
