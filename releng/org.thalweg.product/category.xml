<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.thalweg.kit"><category name="thalweg"/></feature>
  <category-def name="thalweg" label="Thalweg"/>
</site>
