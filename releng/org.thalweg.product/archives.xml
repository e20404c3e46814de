<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs each system's product with its launcher and the notices, and the p2 repository. -->
<project default="archives">
  <property name="products" location="target/products/thalweg"/>
  <property name="out" location="target/archives"/>
  <patternset id="product" includes="plugins/**,configuration/config.ini,configuration/*.simpleconfigurator/**"/>

  <macrodef name="unix">
    <attribute name="system"/>
    <attribute name="product"/>
    <sequential>
      <tar destfile="${out}/thalweg-${version}-@{system}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${products}/@{product}" prefix="thalweg"><patternset refid="product"/></tarfileset>
        <tarfileset file="launchers/thalweg" prefix="thalweg" filemode="755"/>
        <tarfileset dir="target/papers" prefix="thalweg"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="archives">
    <delete dir="${out}"/>
    <mkdir dir="${out}"/>
    <copy todir="target/papers">
      <fileset file="THIRD-PARTY-NOTICES.md"/>
      <fileset dir="../.." includes="README.md,docs/**,examples/**" excludes="**/target/**"/>
    </copy>

    <unix system="linux-x86_64" product="linux/gtk/x86_64"/>
    <unix system="macos-aarch64" product="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
    <zip destfile="${out}/thalweg-${version}-windows-x86_64.zip" level="1">
      <zipfileset dir="${products}/win32/win32/x86_64" prefix="thalweg"><patternset refid="product"/></zipfileset>
      <zipfileset file="launchers/thalweg.cmd" prefix="thalweg"/>
      <zipfileset dir="target/papers" prefix="thalweg"/>
    </zip>
    <zip destfile="${out}/thalweg-${version}-p2.zip" compress="false">
      <fileset dir="target/repository"/>
      <fileset file="THIRD-PARTY-NOTICES.md"/>
    </zip>
  </target>
</project>
