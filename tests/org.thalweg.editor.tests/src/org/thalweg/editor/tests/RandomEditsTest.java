package org.thalweg.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.commands.Edit;
import org.thalweg.editor.commands.Places;
import org.thalweg.engineering.check.Rule;
import org.thalweg.model.Alternative;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.Site;
import org.thalweg.model.query.Network;

class RandomEditsTest extends EditTestBase {
  private static final int STEPS = 60;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void anyEditsKeepAForestThatSavesAndUndoToTheStart(int seed) {
    Random random = new Random(seed);
    open(Towns.grid(4));
    List<Site> states = new ArrayList<>(List.of(snapshot()));
    while (states.size() <= STEPS) {
      if (document.execute(anyEdit(random))) {
        assertForest();
        if (random.nextInt(3) == 0) {
          Alternative solved = EcoreUtil.copy(alternative());
          solved.getDesign().setStale(false);
          document.applyRedesign(document.revision(), solved);
        }
        states.add(snapshot());
        if (states.size() % 10 == 0) {
          assertSaves();
        }
      }
    }
    for (int step = STEPS - 1; step >= 0; step--) {
      document.commandStack().undo();
      assertSiteIs(states.get(step));
    }
    assertThat(document.isDirty()).isFalse();
    for (int step = 1; step <= STEPS; step++) {
      document.commandStack().redo();
      assertSiteIs(states.get(step));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void reversingAndMovingCutsKeepsTheLayoutLegal(int seed) {
    Random random = new Random(seed);
    open(Towns.grid(4));
    int done = 0;
    while (done < STEPS) {
      if (document.execute(redraining(random))) {
        done++;
        assertAllDrain();
        assertThat(layout().getCuts()).hasSize(9).allMatch(cut -> Places.of(cut).getLength() <= 20);
        assertThat(layout().getPipes()).allMatch(pipe -> Network.length(pipe) <= 70);
        double covered =
            layout().getPipes().stream().mapToDouble(Network::length).sum()
                + layout().getCuts().stream().mapToDouble(cut -> Places.of(cut).getLength()).sum();
        assertThat(covered).as("every street has a pipe or a gap").isCloseTo(2400, within(60.0));
      }
    }
    assertThat(layout().getManholes().size()).as("spare heads do not pile up").isLessThan(65);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aDragWarnsOfWhatTheCheckerThenFinds(int seed) {
    Random random = new Random(seed);
    int warnings = 0;
    for (int i = 0; i < STEPS; i++) {
      Edit move =
          edits.moveManhole(
              manhole("A"), Towns.at(random.nextDouble(20, 80), random.nextDouble(5.9, 6.15)));
      long faults =
          move.sketch().stream()
              .filter(stroke -> document.limits().fault(stroke).isPresent())
              .count();
      document.execute(move);
      assertThat(
              document.findings().stream()
                  .filter(
                      finding -> finding.rule() == Rule.SPACING || finding.rule() == Rule.CORRIDOR)
                  .map(finding -> finding.subjects().get(0))
                  .distinct())
          .hasSize((int) faults);
      warnings += Math.min(1, faults);
    }
    assertThat(warnings).isStrictlyBetween(0, STEPS);
  }

  private Edit redraining(Random random) {
    Pipe pipe = any(layout().getPipes(), random);
    return switch (layout().getCuts().isEmpty() ? 0 : random.nextInt(3)) {
      case 0 -> edits.reverse(pipe);
      case 1 -> edits.cut(pipe, anywhere(random));
      default -> edits.moveCut(any(layout().getCuts(), random), anywhere(random));
    };
  }

  private Edit anyEdit(Random random) {
    Manhole manhole = any(layout().getManholes(), random);
    Manhole other = any(layout().getManholes(), random);
    Pipe pipe = any(layout().getPipes(), random);
    return switch (random.nextInt(15)) {
      case 0 -> edits.moveManhole(manhole, anywhere(random));
      case 1 -> edits.insertManhole(pipe, anywhere(random));
      case 2 -> edits.delete(List.of(any(document.parts(), random), any(document.parts(), random)));
      case 3 -> edits.connect(manhole, other);
      case 4 -> edits.tee(manhole, pipe, anywhere(random));
      case 5 -> edits.extend(manhole, anywhere(random));
      case 6 -> edits.reconnect(pipe, random.nextBoolean() ? pipe.getFrom() : pipe.getTo(), other);
      case 7 ->
          random.nextBoolean() ? edits.addOutfall(anywhere(random)) : edits.makeOutfall(manhole);
      case 8 -> edits.lockPosition(List.of(manhole), random.nextBoolean());
      case 9 -> edits.lockLevels(List.of(pipe), random.nextBoolean());
      case 10 -> edits.markExisting(List.of(pipe), random.nextBoolean());
      default -> redraining(random);
    };
  }

  private static Coordinate anywhere(Random random) {
    return Towns.at(random.nextDouble(300), random.nextDouble(300));
  }

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
