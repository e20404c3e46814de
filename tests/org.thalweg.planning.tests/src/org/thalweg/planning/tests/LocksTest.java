package org.thalweg.planning.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.model.Alternative;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Network;

/** What is locked or existing comes through a new plan unchanged. */
class LocksTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void locksSurviveASearch(int seed) throws Exception {
    Site site = Sites.blocks(2, 2, seed);
    Alternative first = Sites.plan(site, "edge-selection=random", "seed=" + seed);
    Random random = new Random(seed);
    List<Pipe> pipes = new ArrayList<>(first.getLayout().getPipes());
    Collections.shuffle(pipes, random);
    pipes.subList(0, 4).forEach(pipe -> pipe.getFrom().setLocked(true));
    pipes.get(4).setLockedDiameter(0.45);
    PipeDesign built = Network.of(first).design(pipes.get(5)).orElseThrow();
    // Deep enough for the locked size, which may drain through it.
    double invert = built.getInvertUp() - 0.4;
    pipes.get(5).setLockedInvertUp(invert);
    first.getSettings().put("edge-selection", "annealing");
    first.getSettings().put("edge-selection.effort", "0.05");

    Alternative second = Sites.plan(site, first);

    for (Pipe pipe : pipes.subList(0, 6)) {
      assertThat(second.getLayout().getManholes())
          .anyMatch(manhole -> EcoreUtil.equals(manhole, pipe.getFrom()));
    }
    assertThat(designOf(pipes.get(4), second).getDiameter()).isEqualTo(0.45);
    assertThat(designOf(pipes.get(5), second).getInvertUp()).isEqualTo(invert);
    assertThat(second.getLayout().getCuts()).hasSize(4);
  }

  @Test
  void aPlanThatAllExistsStaysAndCostsNothing() throws Exception {
    Site site = Sites.blocks(2, 2, 1);
    Alternative first = Sites.plan(site);
    first.getLayout().getManholes().forEach(manhole -> manhole.setExisting(true));
    for (PipeDesign built : first.getDesign().getPipes()) {
      built.getPipe().setExisting(true);
      built.getPipe().setLockedDiameter(built.getDiameter());
      built.getPipe().setLockedInvertUp(built.getInvertUp());
      built.getPipe().setLockedInvertDown(built.getInvertDown());
    }

    Alternative second = Sites.plan(site, first);

    assertThat(second.getLayout().getPipes()).hasSameSizeAs(first.getLayout().getPipes());
    assertThat(second.getDesign().getCost())
        .isEqualTo(250_000.0 * first.getDesign().getLiftStations().size());
  }

  @Test
  void aLockedPipeThatDrainsAwayFromTheOutfallIsRefused() throws Exception {
    Site site = Sites.of("(0 0, 285 0)", (x, y) -> 10);
    Alternative plan = Sites.plan(site);
    Pipe pipe = plan.getLayout().getPipes().get(1);
    Manhole upper = pipe.getFrom();
    pipe.setFrom(pipe.getTo());
    pipe.setTo(upper);
    pipe.setLockedDiameter(0.2);

    assertThatThrownBy(() -> Sites.run(site, plan))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot drain to any outfall");
  }

  private static PipeDesign designOf(Pipe old, Alternative plan) {
    return plan.getDesign().getPipes().stream()
        .filter(design -> EcoreUtil.equals(design.getPipe(), old))
        .findFirst()
        .orElseThrow();
  }
}
