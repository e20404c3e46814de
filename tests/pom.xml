<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.thalweg</groupId>
    <artifactId>thalweg</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <properties>
    <!-- A module that needs the workbench sets these three in its build.properties. -->
    <thalweg.test.ui>false</thalweg.test.ui>
    <thalweg.test.product/>
    <thalweg.test.application/>
  </properties>

  <modules>
    <module>org.thalweg.cli.tests</module>
    <module>org.thalweg.design.tests</module>
    <module>org.thalweg.editor.tests</module>
    <module>org.thalweg.engineering.tests</module>
    <module>org.thalweg.edgeselection.tests</module>
    <module>org.thalweg.formats.tests</module>
    <module>org.thalweg.model.tests</module>
    <module>org.thalweg.placement.global.tests</module>
    <module>org.thalweg.planning.tests</module>
    <module>org.thalweg.survey.tests</module>
    <module>org.thalweg.testing</module>
    <module>org.thalweg.workbench.tests</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.thalweg.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useUIHarness>${thalweg.test.ui}</useUIHarness>
          <product>${thalweg.test.product}</product>
          <application>${thalweg.test.application}</application>
          <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
          <trimStackTrace>false</trimStackTrace>
          <systemProperties>
            <thalweg.root>${maven.multiModuleProjectDirectory}</thalweg.root>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
