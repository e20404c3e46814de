package org.thalweg.workbench.existing;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Shell;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.formats.load.NetworkReader;
import org.thalweg.model.Alternative;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Network;
import org.thalweg.planning.mapping.ExistingNetworks;
import org.thalweg.planning.run.PlanResult;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.Planner;
import org.thalweg.planning.run.SolverException;
import org.thalweg.workbench.alternatives.Names;
import org.thalweg.workbench.solving.PlanJob;
import org.thalweg.workbench.solving.PlanRequest;
import org.thalweg.workbench.ui.Waiting;

/** Adds an existing network to an open plan, or sizes it again. Each makes a new alternative. */
public final class NetworkCommands {
  static final String EXISTING = "Existing";

  /** In metres: an outfall so near to a node of the network stands for that node. */
  private static final double SAME_PLACE = 5;

  private NetworkCommands() {}

  public static void add(Shell shell, PlanDocument document) {
    RuleSource usual = RuleSource.of(document.alternative().orElseThrow());
    new NetworkDialog(
            shell,
            "Add Existing Network",
            usual,
            (file, reader, rules) -> add(document, reader, rules))
        .open();
  }

  /** The new alternative has the outfalls of the one that is shown, and no other part of it. */
  static List<String> add(PlanDocument document, NetworkReader reader, RuleSource rules)
      throws InputException {
    Site site = EcoreUtil.copy(document.site());
    Alternative shown = document.alternative().orElseThrow();
    Alternative start = Planner.start(rules, PlanSettings.of(shown), List.of());
    List<Manhole> outfalls =
        shown.getLayout().getManholes().stream()
            .filter(each -> each.getKind() == ManholeKind.OUTFALL)
            .map(EcoreUtil::copy)
            .toList();
    List<String> warnings = new ArrayList<>();
    Alternative plan =
        Waiting.get(
            "Reading the network",
            monitor -> {
              NetworkReader.Result read = reader.read(site);
              warnings.addAll(read.warnings());
              start.setLayout(apartFrom(read.layout(), outfalls));
              warnings.addAll(ExistingNetworks.join(read.layout(), start.getLayout()));
              return designed(site, start, warnings, monitor);
            });
    plan.setName(Names.free(EXISTING, document.site().getAlternatives()));
    document.execute(document.edits().addAlternative(plan));
    document.showMessage("To extend the network into the other streets, use Plan > Solve.");
    return warnings;
  }

  public static boolean canSizeAgain(PlanDocument document) {
    return document.parts().stream()
        .anyMatch(part -> part instanceof Pipe pipe && pipe.isExisting());
  }

  public static void sizeAgain(Shell shell, PlanDocument document) {
    Alternative copy = EcoreUtil.copy(document.alternative().orElseThrow());
    ExistingNetworks.release(copy.getLayout());
    copy.setDesign(null);
    copy.setName(Names.free("Sized again", document.site().getAlternatives()));
    if (document.execute(document.edits().addAlternative(copy))) {
      PlanJob.start(shell, document, PlanRequest.of(PlanRequest.Mode.DESIGN, copy));
    }
  }

  /** A network that cannot be designed is still shown, so that it can be mended. */
  static Alternative designed(
      Site site, Alternative start, List<String> warnings, IProgressMonitor monitor) {
    try {
      PlanResult result = Planner.design(site, start, monitor);
      result.failure().ifPresent(warnings::add);
      return result.alternative().orElse(start);
    } catch (InputException | SolverException fault) {
      warnings.add("The network has no design yet. " + fault.getMessage());
      return start;
    }
  }

  private static Layout apartFrom(Layout network, List<Manhole> outfalls) {
    Layout layout = SewerFactory.eINSTANCE.createLayout();
    for (Manhole outfall : outfalls) {
      if (network.getManholes().stream()
          .allMatch(each -> Network.distance(each, outfall) > SAME_PLACE)) {
        layout.getManholes().add(outfall);
      }
    }
    return layout;
  }
}
