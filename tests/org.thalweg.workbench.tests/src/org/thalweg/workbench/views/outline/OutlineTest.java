package org.thalweg.workbench.views.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Cut;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.Repair;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.Site;
import org.thalweg.model.UnservedStreet;
import org.thalweg.model.query.Network;
import org.thalweg.testing.SiteBuilder;
import org.thalweg.workbench.tests.Ui;
import org.thalweg.workbench.views.OpenPlanCase;
import org.thalweg.workbench.views.Plans;

/** The Outline view. */
class OutlineTest extends OpenPlanCase {
  @Test
  void showsBranchesUnderTheirOutfallAndSharesTheSelection() {
    openPlan(Plans.tee());
    Tree tree = tree();
    assertThat(tree.getItem(0).getText()).isEqualTo("OF1 (4 pipes, 180 m)");
    assertThat(tree.getItem(0).getItem(0).getText()).isEqualTo("MH10 to OF1 (drains 180 m)");
    select("MH3");
    TreeItem branch = tree.getSelection()[0].getParentItem();
    assertThat(branch.getText()).isEqualTo("MH3 to MH1 (drains 40 m)");
    tree.setSelection(branch);
    tree.notifyListeners(SWT.Selection, new Event());
    assertThat(selectedIds()).containsExactly("P3", "MH3");

    document.execute(document.edits().moveManhole(manhole("MH3"), new Coordinate(50, 35)));
    Ui.settle();
    assertThat(branch.getText()).isEqualTo("MH3 to MH1 (drains 35 m)");
    assertThat(branch.getExpanded()).isTrue();
  }

  @Test
  void listsWhatIsSpecialAndLeadsToIt() {
    Site site = Plans.tee();
    Layout layout = site.getAlternatives().get(0).getLayout();
    Cut cut = SewerFactory.eINSTANCE.createCut();
    cut.setId("C1");
    cut.setHead(layout.getManholes().get(2));
    cut.setAcross(layout.getManholes().get(4));
    layout.getCuts().add(cut);
    UnservedStreet street = SewerFactory.eINSTANCE.createUnservedStreet();
    street.setCentreline(SiteBuilder.geometry("LINESTRING(0 90,60 90)"));
    layout.getUnserved().add(street);
    Repair repair = SewerFactory.eINSTANCE.createRepair();
    repair.setGeometry(SiteBuilder.geometry("LINESTRING(20 5,24 5)"));
    site.getNeighborhood().getRepairs().clear();
    site.getNeighborhood().getRepairs().add(repair);
    site.getAlternatives().get(0).getDesign().getLiftStations().add(layout.getManholes().get(1));
    openPlan(site);
    Tree tree = tree();
    assertThat(tree.getItems())
        .extracting(TreeItem::getText)
        .endsWith("Lift stations (1)", "Cuts (1)", "Unserved streets (1)", "Curb repairs (1)");
    tree.setSelection(tree.getItem(4));
    tree.notifyListeners(SWT.DefaultSelection, new Event());
    assertThat(revealed.centre()).isEqualTo(new Coordinate(22, 5));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void holdsEveryPartOfABrokenLayout(long seed) {
    SiteBuilder builder = Plans.randomTree(seed, 600);
    Layout layout = builder.alternative().getLayout();
    List<Manhole> manholes = layout.getManholes();
    layout.getPipes().remove(1);
    builder.pipe("loop", manholes.get(1), manholes.get(599));
    builder.pipe("fork", manholes.get(300), manholes.get(0));
    builder.pipe("back", manholes.get(0), manholes.get(7));
    PlanTree tree = new PlanTree(layout, Network.of(layout), List.of(), Units.SI);
    assertThat(layout.eContents()).allMatch(part -> tree.nodeOf(part).isPresent());
  }

  private static Tree tree() {
    return Ui.all(show(OutlineView.ID), Tree.class).get(0);
  }
}
