package org.thalweg.formats.swmm;

import java.util.List;

/** The sections that Thalweg writes, in an order that SWMM accepts, with their column heads. */
enum Section {
  TITLE(""),
  OPTIONS("Option Value"),
  JUNCTIONS("Name Elevation MaxDepth InitDepth SurDepth Aponded"),
  OUTFALLS("Name Elevation Type Gated"),
  CONDUITS("Name FromNode ToNode Length Roughness InOffset OutOffset InitFlow"),
  PUMPS("Name FromNode ToNode Curve Status Startup Shutoff"),
  XSECTIONS("Link Shape Geom1 Geom2 Geom3 Geom4 Barrels"),
  DWF("Node Constituent Baseline"),
  INFLOWS("Node Constituent TimeSeries Type Mfactor Sfactor Baseline"),
  REPORT("Option Value"),
  TAGS("Kind Name Tag"),
  MAP(""),
  COORDINATES("Node X Y"),
  VERTICES("Link X Y");

  private final String heads;

  Section(String heads) {
    this.heads = heads;
  }

  List<String> heads() {
    return heads.isEmpty() ? List.of() : List.of((";;" + heads).split(" "));
  }
}
