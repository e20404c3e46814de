package org.thalweg.placement.global.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.ortools.OrTools;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.Status;
import org.thalweg.planning.global.Choice;
import org.thalweg.planning.global.CostNetwork;

/** What happens where the native library of OR-Tools cannot be loaded. */
class MissingLibraryTest {
  private final CostNetwork network = Networks.tangled(7, 5, 1);

  @TempDir Path empty;

  @BeforeEach
  void pointAtAnEmptyFolder() {
    System.setProperty(OrTools.FOLDER_PROPERTY, empty.toString());
  }

  @AfterEach
  void restore() {
    System.clearProperty(OrTools.FOLDER_PROPERTY);
  }

  @Test
  void cpSatRefusesAndSaysWhy() {
    Outcome<Choice> outcome = Solvers.solve("cp-sat", network);

    assertThat(outcome.status()).isEqualTo(Status.UNSUPPORTED);
    assertThat(outcome.message()).contains("OR-Tools", empty.toString(), "\"auto\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "center", "random", "greedy", "branch-and-bound", "elimination"})
  void theOthersStillWork(String id) {
    assertThat(Solvers.solve(id, Networks.streets(4, 5, 1)).solution()).isPresent();
  }

  @Test
  void aLaterTryCanSucceed() {
    assertThat(OrTools.load()).isPresent();
    restore();
    assertThat(OrTools.load()).isEmpty();
  }
}
