package org.thalweg.workbench.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.thalweg.compare.table.Appraisal;
import org.thalweg.compare.table.Measure;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.workbench.alternatives.Names;
import org.thalweg.workbench.alternatives.Provenance;
import org.thalweg.workbench.ui.Icons;
import org.thalweg.workbench.ui.Prompts;

/** The two lines above a map: the plan's colour and name, then its cost and state. */
final class MapHeading {
  private static final int STRIPE = 6;

  private MapHeading() {}

  static void create(Composite parent, Study study, Member member, Runnable open) {
    Composite heading = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(heading);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 3).spacing(6, 0).applyTo(heading);
    Canvas stripe = new Canvas(heading, SWT.NO_FOCUS);
    GridDataFactory.fillDefaults().span(1, 2).hint(STRIPE, 1).applyTo(stripe);
    stripe.addListener(
        SWT.Paint,
        event -> {
          event.gc.setBackground(Palette.plan(study.members().indexOf(member), heading));
          event.gc.fillRectangle(stripe.getClientArea());
        });
    Alternative alternative = member.alternative();
    Label title = line(heading, Names.title(alternative));
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    String tip =
        String.join(
            "\n",
            member.appraisal().name(),
            "File: " + member.appraisal().plan().source(),
            Provenance.describe(alternative),
            alternative.getNotes());
    title.setToolTipText(Prompts.literal(tip.strip()));
    ToolBar bar = new ToolBar(heading, SWT.FLAT);
    GridDataFactory.swtDefaults().span(1, 2).applyTo(bar);
    ToolItem button = new ToolItem(bar, SWT.PUSH);
    button.setImage(Icons.image("open", bar));
    button.setToolTipText("Open this plan");
    button.addListener(SWT.Selection, event -> open.run());
    Label facts = line(heading, facts(study, member));
    facts.setToolTipText(facts.getText());
  }

  private static Label line(Composite heading, String text) {
    Label label = new Label(heading, SWT.NONE);
    label.setText(Prompts.literal(text));
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(label);
    return label;
  }

  private static String facts(Study study, Member member) {
    Appraisal plan = member.appraisal();
    List<String> facts = new ArrayList<>();
    if (study.members().stream()
        .anyMatch(other -> !other.pick().file().equals(member.pick().file()))) {
      facts.add(plan.plan().source());
    }
    if (plan.isDesigned()) {
      facts.add("Cost " + plan.money(Measure.TOTAL_COST.of(plan)));
    }
    double share =
        study.comparison().difference(Measure.TOTAL_COST, plan)
            / Measure.TOTAL_COST.of(study.comparison().baseline());
    if (member.equals(study.baseline())) {
      facts.add("baseline");
    } else if (Double.isFinite(share)) {
      facts.add(
          String.format(Locale.ROOT, "%+.1f%%", 100 * share).replaceFirst("[+-]0\\.0%", "0.0%"));
    }
    if (!study.comparison().costsAreComparable()) {
      facts.add(plan.rules().id() + " rules");
    }
    if (!plan.breaches().isEmpty()) {
      facts.add(Words.count(plan.breaches().size(), "error"));
    }
    facts.addAll(plan.marks());
    return String.join(" · ", facts);
  }
}
