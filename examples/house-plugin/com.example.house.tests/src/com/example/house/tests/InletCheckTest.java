package com.example.house.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.thalweg.contracts.CheckContract;
import org.thalweg.engineering.check.Finding;
import org.thalweg.model.io.InputException;

class InletCheckTest extends CheckContract {
  InletCheckTest() {
    super("inlets");
  }

  @Test
  void passesOrdinaryJunctions() throws InputException {
    assertEquals(List.of(), findings(Map.of(), plan -> {}));
  }

  @Test
  void namesAJunctionThatHasTooMany() throws InputException {
    Finding first = findings(Map.of("most", "1"), plan -> {}).get(0);
    assertTrue(first.message().matches("Inlets: \\d pipes enter MH\\d+; the most is 1\\."));
  }
}
