package org.thalweg.formats.swmm;

import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.network.FlowUnits;

/** SWMM's units of flow. Each brings its unit of length with it. */
enum FlowUnit {
  CFS(LengthUnit.FOOT),
  GPM(LengthUnit.FOOT),
  MGD(LengthUnit.FOOT),
  CMS(LengthUnit.METRE),
  LPS(LengthUnit.METRE),
  MLD(LengthUnit.METRE);

  final double cubicMetresASecond = FlowUnits.named(name()).orElseThrow();
  final LengthUnit length;

  FlowUnit(LengthUnit length) {
    this.length = length;
  }
}
