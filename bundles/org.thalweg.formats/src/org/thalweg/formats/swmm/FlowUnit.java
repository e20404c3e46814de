package org.thalweg.formats.swmm;

import org.thalweg.formats.LengthUnit;

/** SWMM's units of flow. Each brings its unit of length with it. */
enum FlowUnit {
  CFS(0.028316846592, LengthUnit.FOOT),
  GPM(0.003785411784 / 60, LengthUnit.FOOT),
  MGD(3785.411784 / 86_400, LengthUnit.FOOT),
  CMS(1, LengthUnit.METRE),
  LPS(0.001, LengthUnit.METRE),
  MLD(1000.0 / 86_400, LengthUnit.METRE);

  final double cubicMetresASecond;
  final LengthUnit length;

  FlowUnit(double cubicMetresASecond, LengthUnit length) {
    this.cubicMetresASecond = cubicMetresASecond;
    this.length = length;
  }
}
