package com.example.house.tests;

import org.thalweg.contracts.SolverContract;

class DownhillSelectorTest extends SolverContract {
  DownhillSelectorTest() {
    super("edge-selection", "downhill");
  }
}
