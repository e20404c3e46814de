package org.thalweg.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.commands.Edit;
import org.thalweg.editor.commands.Edits;
import org.thalweg.editor.commands.Places;
import org.thalweg.engineering.check.Rule;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Alternative;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.SewerPackage.Literals;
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
      boolean ofLayout = random.nextInt(4) > 0;
      if (document.execute(ofLayout ? anyEdit(random) : siteEdit(random))) {
        assertForest();
        if (ofLayout && random.nextInt(3) == 0) {
          Alternative solved = EcoreUtil.copy(alternative());
          solved.getDesign().setStale(false);
          document.applyRedesign(document.revision(), solved);
        }
        states.add(snapshot());
        if (states.size() % 5 == 0) {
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

  private Edit siteEdit(Random random) {
    List<Alternative> all = document.site().getAlternatives();
    Alternative one = any(all, random);
    return switch (random.nextInt(9)) {
      case 0, 1 -> edits.addAlternative(EcoreUtil.copy(one));
      case 2 ->
          all.size() > 1
              ? edits.removeAlternatives(List.of(one))
              : Edits.refused("It is the last.");
      case 3 -> edits.markBaseline(one);
      case 4 -> edits.replaceAlternative(one, EcoreUtil.copy(any(all, random)));
      case 5 -> edits.describe(one, "<Süd> & \"" + random.nextInt(), " Two\r\n\tlines ");
      case 6 -> edits.setUnits(Optional.of(any(List.of(Units.values()), random)));
      case 7 -> edits.applyDesign(one, EcoreUtil.copy(one));
      default -> edits.setLoads("Remove Loads", List.of());
    };
  }

  private Edit anyEdit(Random random) {
    Manhole manhole = any(layout().getManholes(), random);
    Manhole other = any(layout().getManholes(), random);
    Pipe pipe = any(layout().getPipes(), random);
    return switch (random.nextInt(18)) {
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
      case 11 -> edits.bend(pipe, random.nextDouble(-300, 300));
      case 12 -> edits.lockDiameter(List.of(pipe), random.nextBoolean());
      case 13 ->
          edits.set(
              any(document.parts(), random),
              Literals.IDENTIFIED__ID,
              any(List.of("A1", "A2", "MH 7", "a#b", "/0", "Süd:1", "x%20y"), random));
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
