package org.thalweg.engineering.check;

import static org.thalweg.engineering.check.Findings.at;
import static org.thalweg.engineering.check.Findings.title;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;

/**
 * Checks that every manhole has one path to an outfall. It reports where a path goes wrong, and not
 * each manhole upstream of that place.
 */
record NetworkCheck(Layout layout, Network network, Findings findings) {
  void run() {
    if (layout.getManholes().stream().noneMatch(NetworkCheck::isOutfall)) {
      findings.overall(
          Rule.NETWORK, Severity.ERROR, "The plan has no outfall. It needs at least one.");
    }
    if (layout.getPipes().isEmpty()) {
      findings.overall(Rule.NETWORK, Severity.ERROR, "The plan has no pipes.");
    }
    for (Manhole manhole : layout.getManholes()) {
      if (!Findings.isPlaced(manhole)) {
        findings.error(Rule.NETWORK, title(manhole) + " has no position.", at(manhole), manhole);
      } else if (!Double.isFinite(manhole.getGround())) {
        String message = title(manhole) + " has no ground level, so its depth cannot be checked.";
        findings.error(Rule.GROUND, message, at(manhole), manhole);
      }
      checkPipesOf(manhole);
    }
    checkLoops();
  }

  private void checkPipesOf(Manhole manhole) {
    List<Pipe> leaving = network.leaving(manhole);
    boolean loose = leaving.isEmpty() && network.arriving(manhole).isEmpty();
    if (isOutfall(manhole) && loose && !layout.getPipes().isEmpty()) {
      String message = "No pipe drains to " + title(manhole) + ".";
      findings.add(Rule.NETWORK, Severity.WARNING, message, at(manhole), manhole);
    }
    if (leaving.size() == (isOutfall(manhole) ? 0 : 1)) {
      return;
    }
    String actual =
        switch (leaving.size()) {
          case 0 -> "No pipe leaves " + title(manhole);
          case 1 -> "Pipe " + Findings.ids(leaving) + " leaves " + title(manhole);
          default -> "Pipes " + Findings.ids(leaving) + " leave " + title(manhole);
        };
    String limit =
        isOutfall(manhole) ? ". None may." : ". Exactly one must, on a path to an outfall.";
    EObject[] subjects =
        Stream.<EObject>concat(Stream.of(manhole), leaving.stream()).toArray(EObject[]::new);
    findings.error(Rule.NETWORK, actual + limit, at(manhole), subjects);
  }

  /** Follows the first leaving pipe of each manhole; a fork has been reported already. */
  private void checkLoops() {
    Map<Manhole, Manhole> reachedFrom = new HashMap<>();
    for (Manhole start : layout.getManholes()) {
      Manhole here = start;
      while (!reachedFrom.containsKey(here) && !network.leaving(here).isEmpty()) {
        reachedFrom.put(here, start);
        here = network.leaving(here).get(0).getTo();
        if (reachedFrom.get(here) == start) {
          List<Pipe> loop = network.downstream(here);
          String message =
              "The flow from %s runs round a loop (%s) and reaches no outfall."
                  .formatted(title(here), Findings.ids(loop));
          findings.error(Rule.NETWORK, message, at(here), loop.toArray(EObject[]::new));
        }
      }
    }
  }

  private static boolean isOutfall(Manhole manhole) {
    return manhole.getKind() == ManholeKind.OUTFALL;
  }
}
