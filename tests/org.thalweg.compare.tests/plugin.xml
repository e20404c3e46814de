<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.thalweg.planning.design">
    <solver id="failing" name="Failing" description="Throws." class="org.thalweg.compare.tests.FailingSolver"/>
    <solver id="waiting" name="Waiting" description="Waits for a cancel." class="org.thalweg.compare.tests.WaitingSolver"/>
  </extension>
</plugin>
