package com.example.house.tests;

import org.thalweg.contracts.SolverContract;

class RockCostsTest extends SolverContract {
  RockCostsTest() {
    super("cost-model", "rock");
  }
}
