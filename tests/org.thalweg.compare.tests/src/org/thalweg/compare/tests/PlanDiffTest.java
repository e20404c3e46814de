package org.thalweg.compare.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thalweg.compare.diff.ChangeKind.CUT_MOVED;
import static org.thalweg.compare.diff.ChangeKind.CUT_REMOVED;
import static org.thalweg.compare.diff.ChangeKind.DEPTH_CHANGED;
import static org.thalweg.compare.diff.ChangeKind.FLOW_REVERSED;
import static org.thalweg.compare.diff.ChangeKind.LIFT_STATION_ADDED;
import static org.thalweg.compare.diff.ChangeKind.MANHOLE_ADDED;
import static org.thalweg.compare.diff.ChangeKind.MANHOLE_MOVED;
import static org.thalweg.compare.diff.ChangeKind.MANHOLE_REMOVED;
import static org.thalweg.compare.diff.ChangeKind.OUTFALL_ADDED;
import static org.thalweg.compare.diff.ChangeKind.PIPE_ADDED;
import static org.thalweg.compare.diff.ChangeKind.PIPE_REMOVED;
import static org.thalweg.compare.diff.ChangeKind.SIZE_CHANGED;

import java.util.List;
import java.util.Random;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.compare.diff.Change;
import org.thalweg.compare.diff.ChangeKind;
import org.thalweg.compare.diff.PlanDiff;
import org.thalweg.compare.diff.PlanPath;
import org.thalweg.model.Alternative;
import org.thalweg.model.Cut;
import org.thalweg.model.Identified;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.Site;
import org.thalweg.model.query.Network;
import org.thalweg.planning.Point;
import org.thalweg.testing.SiteBuilder;

/** Each edit of a block of streets shows as exactly itself. */
class PlanDiffTest {
  private final Block before = new Block();
  private final Block after = new Block();

  /**
   * A square block that drains both ways to its south-west corner, with the cut on its north side.
   *
   * <pre>
   * nw --- n --- head . ne
   * |                    |
   * out ------ s ------ se
   * </pre>
   */
  private static final class Block {
    final SiteBuilder site = new SiteBuilder("POLYGON((-5 -5, 125 -5, 125 65, -5 65, -5 -5))");
    final Alternative plan = site.alternative();
    final Manhole out = site.outfall("out", 0, 0);
    final Manhole s = site.manhole("s", 60, 0);
    final Manhole se = site.manhole("se", 120, 0);
    final Manhole ne = site.manhole("ne", 120, 60);
    final Manhole head = site.manhole("head", 105, 60);
    final Manhole n = site.manhole("n", 15, 60);
    final Manhole nw = site.manhole("nw", 0, 60);
    final Pipe south = pipe(s, out);
    final Pipe southEast = pipe(se, s);
    final Pipe east = pipe(ne, se);
    final Pipe north = pipe(head, n);
    final Pipe stub = pipe(n, nw);
    final Pipe west = pipe(nw, out);
    final Cut cut = SewerFactory.eINSTANCE.createCut();

    Block() {
      cut.setId("C1");
      cut.setHead(head);
      cut.setAcross(ne);
      plan.getLayout().getCuts().add(cut);
    }

    Pipe pipe(Manhole from, Manhole to) {
      Pipe pipe = site.pipe(from.getId() + "-" + to.getId(), from, to);
      site.design(pipe, 0.2, -2, -2);
      return pipe;
    }

    PipeDesign design(Pipe pipe) {
      return Network.of(plan).design(pipe).orElseThrow();
    }

    void remove(Pipe pipe) {
      plan.getDesign().getPipes().remove(design(pipe));
      plan.getLayout().getPipes().remove(pipe);
    }
  }

  private PlanDiff diff() {
    return PlanDiff.between(before.plan, after.plan);
  }

  private List<ChangeKind> kinds() {
    return kinds(diff());
  }

  private static List<ChangeKind> kinds(PlanDiff diff) {
    return diff.changes().stream().map(Change::kind).toList();
  }

  private static void reverse(Pipe pipe) {
    Manhole from = pipe.getFrom();
    pipe.setFrom(pipe.getTo());
    pipe.setTo(from);
  }

  private static void renumber(EList<? extends Identified> parts, Random random) {
    for (int i = 1; i < parts.size(); i++) {
      parts.move(random.nextInt(i + 1), i);
    }
    for (int i = 0; i < parts.size(); i++) {
      parts.get(i).setId("X" + i);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aPlanAgainstItselfOrARenumberedCopyShowsNothing(int seed) throws Exception {
    Alternative plan =
        Town.plan(Town.site(), "", "reference", "edge-selection=random", "seed=" + seed);
    Alternative copy = EcoreUtil.copy(plan);
    Layout layout = copy.getLayout();
    Manhole first = layout.getManholes().get(0);
    List.of(layout.getManholes(), layout.getPipes(), layout.getCuts())
        .forEach(parts -> renumber(parts, new Random(seed)));

    assertThat(PlanDiff.between(plan, plan).changes()).isEmpty();
    PlanDiff diff = PlanDiff.between(plan, copy);
    assertThat(diff.changes()).isEmpty();
    assertThat(diff.counterpart(first)).contains(plan.getLayout().getManholes().get(0));
    assertThat(layout.getPipes()).allMatch(pipe -> diff.counterpart(pipe).isPresent());
    assertThat(layout.getCuts()).isNotEmpty().allMatch(cut -> diff.counterpart(cut).isPresent());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void whatIsAddedAndRemovedAccountsForTheCounts(int seed) throws Exception {
    Site site = Town.site();
    Alternative one = Town.plan(site, "", "reference");
    Alternative other =
        Town.plan(site, "", "reference", "edge-selection=random", "seed=" + seed, "max-spacing=45");

    PlanDiff diff = PlanDiff.between(one, other);

    assertThat(diff.changes(MANHOLE_ADDED).size() - diff.changes(MANHOLE_REMOVED).size())
        .isEqualTo(other.getLayout().getManholes().size() - one.getLayout().getManholes().size());
    assertThat(diff.changes(MANHOLE_ADDED))
        .hasSameSizeAs(PlanDiff.between(other, one).changes(MANHOLE_REMOVED));
    assertThat(kinds(diff)).doesNotContain(OUTFALL_ADDED, CUT_REMOVED);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 3, 14, 40})
  void aMovedManhole(double metres) {
    after.s.setX(60 + metres);

    assertThat(kinds()).containsExactly(MANHOLE_MOVED);
    assertThat(diff().changes().get(0).amount()).isCloseTo(metres, within(1e-9));
    assertThat(diff().counterpart(before.s)).contains(after.s);
    assertThat(diff().counterpart(after.south)).contains(before.south);
  }

  @Test
  void aManholeInAPipeIsAddedOneWayAndRemovedTheOther() {
    Manhole added = after.site.manhole("added", 20, 2);
    added.setGround(0.4);
    after.south.setTo(added);
    Pipe lower = after.pipe(added, after.out);

    assertThat(kinds()).containsExactly(MANHOLE_ADDED);
    assertThat(diff().changes().get(0).at()).isEqualTo(new Point(20, 2));
    assertThat(diff().counterpart(added)).isEmpty();
    assertThat(diff().counterpart(lower)).contains(before.south);
    assertThat(kinds(PlanDiff.between(after.plan, before.plan))).containsExactly(MANHOLE_REMOVED);
  }

  @Test
  void aNewBranchIsAManholeAndAPipe() {
    after.pipe(after.site.manhole("branch", 140, 0), after.se);

    assertThat(kinds()).containsExactly(MANHOLE_ADDED, PIPE_ADDED);
    assertThat(kinds(PlanDiff.between(after.plan, before.plan)))
        .containsExactly(MANHOLE_REMOVED, PIPE_REMOVED);
  }

  @Test
  void anotherBranchOfTheSameManholeIsNotAMove() {
    before.pipe(before.site.manhole("east", 160, 0), before.se);
    after.pipe(after.site.manhole("south", 120, -40), after.se);

    assertThat(kinds()).containsExactly(MANHOLE_ADDED, MANHOLE_REMOVED, PIPE_ADDED, PIPE_REMOVED);
  }

  @Test
  void aReversedPipe() {
    reverse(after.east);

    assertThat(kinds()).containsExactly(FLOW_REVERSED);
    assertThat(diff().changes().get(0).before()).contains(before.east);
  }

  @Test
  void aPipeOnAnotherCurve() {
    after.east.setBulge(0.1);
    assertThat(kinds()).containsExactly(ChangeKind.PIPE_BENT);

    // The same course, run the other way, bulges to the other side.
    before.east.setBulge(-0.1);
    reverse(after.east);
    assertThat(kinds()).containsExactly(FLOW_REVERSED);
  }

  @Test
  void aMovedCutIsTheCutAndThePipeThatTurnsRound() {
    after.remove(after.stub);
    reverse(after.north);
    after.pipe(after.head, after.ne);
    after.cut.setHead(after.n);
    after.cut.setAcross(after.nw);

    assertThat(kinds()).containsExactly(FLOW_REVERSED, CUT_MOVED);
    assertThat(diff().changes(CUT_MOVED).get(0).amount()).isEqualTo(105);
    assertThat(diff().counterpart(after.cut)).contains(before.cut);
  }

  @Test
  void aCutAtTheOtherEndOfAShortRoadIsNoNewPipe() {
    for (Block block : List.of(before, after)) {
      block.head.setX(100);
      block.n.setX(88);
    }
    after.remove(after.north);
    after.head.setX(92);
    after.pipe(after.head, after.ne);
    after.cut.setAcross(after.n);

    assertThat(kinds()).containsExactly(MANHOLE_MOVED, CUT_MOVED);
  }

  @Test
  void aDeletedCut() {
    after.plan.getLayout().getCuts().clear();

    assertThat(kinds()).containsExactly(CUT_REMOVED);
  }

  @Test
  void anotherSize() {
    after.design(after.west).setDiameter(0.25);

    assertThat(kinds()).containsExactly(SIZE_CHANGED);
    assertThat(diff().changes().get(0).description())
        .isEqualTo("Pipe nw-out is 250 mm, and was 200 mm.");
  }

  @Test
  void anotherDepthThoughTheMeanIsTheSame() {
    after.design(after.west).setInvertUp(-1.8);
    after.design(after.west).setInvertDown(-2.21);

    assertThat(kinds()).containsExactly(DEPTH_CHANGED);
    assertThat(diff().changes().get(0).amount()).isCloseTo(0.21, within(1e-9));
  }

  @Test
  void aNewOutfallAndANewLiftStation() {
    after.ne.setKind(ManholeKind.OUTFALL);
    after.plan.getDesign().getLiftStations().add(after.s);

    assertThat(kinds()).containsExactly(OUTFALL_ADDED, LIFT_STATION_ADDED);
  }

  @Test
  void aMissingDesignIsNoChangeOfSizeOrDepth() {
    before.plan.getDesign().getLiftStations().add(before.s);
    after.plan.setDesign(null);

    assertThat(kinds()).isEmpty();
  }

  @Test
  void everyManholeOfALargePlanIsFollowed() {
    List<Alternative> plans = List.of(comb(0), comb(2));

    assertThat(kinds(PlanDiff.between(plans.get(0), plans.get(1))))
        .hasSize(8000)
        .containsOnly(MANHOLE_MOVED);
  }

  private static Alternative comb(double shift) {
    SiteBuilder site = new SiteBuilder("POLYGON EMPTY");
    for (int row = 0; row < 80; row++) {
      Manhole last = site.manhole("M" + row, shift, 60 * row);
      for (int column = 1; column < 100; column++) {
        Manhole next = site.manhole("M" + row + "-" + column, 50 * column + shift, 60 * row);
        site.pipe("P" + row + "-" + column, next, last);
        last = next;
      }
    }
    return site.alternative();
  }

  @Test
  void aPathRunsWithTheFlowAndAgainstIt() {
    PlanPath path =
        PlanPath.between(before.plan, new Point(118, 3), new Point(1, 58)).orElseThrow();

    assertThat(path.steps())
        .extracting(PlanPath.Step::pipe)
        .containsExactly(before.southEast, before.south, before.west);
    assertThat(path.steps()).extracting(PlanPath.Step::withFlow).containsExactly(true, true, false);
    assertThat(path.steps().get(2).endChainage()).isEqualTo(180);
  }

  @Test
  void thereIsNoPathFromAfarOrBetweenPartsThatAreNotJoined() {
    after.remove(after.west);

    assertThat(PlanPath.between(before.plan, new Point(900, 0), new Point(0, 0))).isEmpty();
    assertThat(PlanPath.between(before.plan, new Point(1, 0), new Point(0, 0))).isEmpty();
    assertThat(PlanPath.between(after.plan, new Point(0, 60), new Point(0, 0))).isEmpty();
  }
}
