<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.thalweg.planning.design">
    <solver id="throwing" name="Throwing" description="Throws." class="org.thalweg.cli.ThrowingSolver"/>
  </extension>
</fragment>
