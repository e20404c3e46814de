<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.thalweg</groupId>
    <artifactId>thalweg</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.thalweg.benchmarks</module>
    <module>org.thalweg.cli</module>
    <module>org.thalweg.design</module>
    <module>org.thalweg.edgeselection</module>
    <module>org.thalweg.editor</module>
    <module>org.thalweg.engineering</module>
    <module>org.thalweg.formats</module>
    <module>org.thalweg.gef.compat</module>
    <module>org.thalweg.model</module>
    <module>org.thalweg.ortools</module>
    <module>org.thalweg.placement</module>
    <module>org.thalweg.planning</module>
    <module>org.thalweg.survey</module>
    <module>org.thalweg.workbench</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useProjectSettings>false</useProjectSettings>
          <showWarnings>true</showWarnings>
          <failOnWarning>true</failOnWarning>
          <compilerArgs>
            <arg>-properties</arg>
            <arg>${maven.multiModuleProjectDirectory}/releng/compiler.prefs</arg>
            <arg>-nowarn:[${project.basedir}/src-gen]</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
