package org.thalweg.cli.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thalweg.engineering.pipes.LaidPipe;
import org.thalweg.engineering.pipes.MainJudge;
import org.thalweg.engineering.pipes.PipeJudge;
import org.thalweg.engineering.pipes.PumpHead;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.DesignSolution;
import org.thalweg.planning.design.PipeSpec;

/** Holds a design against its problem with the checker's own rules, where there is no site. */
final class Audit {
  private Audit() {}

  /** The rules that are broken, in words. */
  static List<String> of(DesignProblem problem, DesignSolution design) {
    PipeJudge judge = new PipeJudge(problem.rules());
    MainJudge mainJudge = new MainJudge(problem.rules());
    List<String> messages = new ArrayList<>();
    for (int pipe = 0; pipe < problem.pipeCount(); pipe++) {
      LaidPipe laid = laid(problem, design, pipe);
      List<PipeJudge.Breach> breaches = new ArrayList<>(judge.alone(laid));
      judge.catalogue(laid).ifPresent(breaches::add);
      List<LaidPipe> feeders =
          Arrays.stream(problem.feeders(pipe))
              .mapToObj(feeder -> laid(problem, design, feeder))
              .toList();
      for (LaidPipe feeder : feeders) {
        breaches.addAll(judge.joint(feeder, laid, design.isLifted(pipe)));
      }
      breaches.addAll(mainJudge.pipe(feeders, laid, design.isLifted(pipe)));
      if (design.isLifted(pipe) && laid.forceMain()) {
        PumpHead head = PumpHead.of(problem.rules(), feeders, mainFrom(problem, design, pipe));
        mainJudge.head(laid, head).ifPresent(breaches::add);
      }
      breaches.removeIf(PipeJudge.Breach::advisory);
      breaches.forEach(breach -> messages.add(breach.message()));
      if (design.isLifted(pipe) && !problem.rules().allowsLiftStations()) {
        messages.add("Pipe " + laid.id() + " leaves a lift station, and these rules allow none.");
      }
      if (breaksLock(problem.pipe(pipe), laid)) {
        messages.add("Pipe " + laid.id() + " does not keep to its locks or its outfall's invert.");
      }
    }
    return messages;
  }

  private static List<LaidPipe> mainFrom(DesignProblem problem, DesignSolution design, int first) {
    List<LaidPipe> main = new ArrayList<>();
    int pipe = first;
    do {
      main.add(laid(problem, design, pipe));
      pipe = problem.next(pipe);
    } while (pipe != DesignProblem.NONE && design.isForceMain(pipe) && !design.isLifted(pipe));
    return main;
  }

  private static boolean breaksLock(PipeSpec spec, LaidPipe laid) {
    return Math.abs(spec.lockedDiameter() - laid.diameter()) > PipeJudge.SIZE_TOLERANCE
        || Math.abs(spec.lockedInvertUp() - laid.invertUp()) > PipeJudge.LEVEL_TOLERANCE
        || Math.abs(spec.lockedInvertDown() - laid.invertDown()) > PipeJudge.LEVEL_TOLERANCE
        || spec.lowestInvertDown() - laid.invertDown() > PipeJudge.LEVEL_TOLERANCE;
  }

  private static LaidPipe laid(DesignProblem problem, DesignSolution design, int pipe) {
    PipeSpec spec = problem.pipe(pipe);
    return new LaidPipe(
        problem.name(pipe),
        spec.length(),
        spec.groundUp(),
        spec.groundDown(),
        design.diameter(pipe),
        design.invertUp(pipe),
        design.invertDown(pipe),
        spec.flow(),
        design.isForceMain(pipe),
        spec.headingUp(),
        spec.headingDown());
  }
}
