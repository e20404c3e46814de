package org.thalweg.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.model.Alternative;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.io.SewerFile;
import org.thalweg.model.query.Network;
import org.thalweg.testing.TestFiles;

/** Checking, sizing again and extending a network that exists. */
class ExistingNetworkTest {
  @TempDir Path folder;

  /** Pumps at B lift 30 L/s to C, and the pipe from there is too small. */
  private Path network(String morePipes) throws Exception {
    Files.writeString(
        folder.resolve("manholes.csv"),
        "id,kind,x,y,ground_m,inflow_ls\nA,,0,0,10,30\nB,pump,60,0,10,\nC,,120,0,12,\nD,outfall,180,0,12,\n");
    return Files.writeString(
        folder.resolve("pipes.csv"),
        "id,from,to,diameter_mm,invert_up_m,invert_down_m,force_main\n"
            + "1,A,B,300,8,7.7,\n2,B,C,150,8.3,10.3,1\n3,C,D,150,10.2,9.9,\n"
            + morePipes);
  }

  private Alternative saved(String out) throws Exception {
    return SewerFile.load(folder.resolve(out).resolve("plan.sewer")).getAlternatives().get(0);
  }

  @Test
  void checksANetworkAsItWasBuilt() throws Exception {
    Run run = Run.of("import", network(""), "--rules", "reference", "--out", folder.resolve("out"));

    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(run.out()).contains("[capacity] Pipe 3 must carry 30", "Manhole C floods");
    assertThat(run.out()).doesNotContain("Pipe 1 ");
    Alternative plan = saved("out");
    assertThat(plan.getDesign().getCost()).isZero();
    assertThat(plan.getDesign().getLiftStations()).extracting(Manhole::getId).containsExactly("B");
    assertThat(plan.getDesign().getPipes()).extracting(PipeDesign::getFlow).containsOnly(0.03);
  }

  @Test
  void loadsItByTheRulesOnRequest() throws Exception {
    Run.of(
        "import",
        network(""),
        "--rules=reference",
        "--ignore-existing-flows",
        "--out",
        folder.resolve("out"));

    assertThat(saved("out").getDesign().getPipes().get(2).getFlow())
        .isCloseTo(180 * 2e-5, within(1e-9));
  }

  @Test
  void sizesItAgain() throws Exception {
    Run run =
        Run.of(
            "import", network(""), "--rules=reference", "--resize", "--out", folder.resolve("out"));

    assertThat(run.out()).as(run.err()).contains("0 errors, 0 warnings", "Cost");
    assertThat(saved("out").getDesign().getPipes().get(2).getDiameter()).isGreaterThan(0.15);
  }

  @Test
  void savesANetworkThatDividesSoThatItCanBeMended() throws Exception {
    Run run = Run.of("import", network("4,A,C,200,9,8.9,\n"), "--out", folder.resolve("out"));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("A (1, 4)", "saved without a design");
    assertThat(saved("out").getLayout().getPipes()).hasSize(4);
  }

  @Test
  void neverReplacesTheTablesThatItReads() throws Exception {
    Run.of("import", network(""), "--out", folder).assertRefused("would be replaced");
  }

  private Run plan(String out, String... options) {
    List<Object> arguments =
        new ArrayList<>(
            List.of(
                "plan",
                TestFiles.project("examples/riverside/curbs.dxf"),
                "--terrain=" + TestFiles.project("examples/riverside/terrain.asc"),
                "--rules=reference",
                "--edge-selection=shortest-path",
                "--out=" + folder.resolve(out)));
    arguments.addAll(List.of(options));
    return Run.of(arguments.toArray());
  }

  /**
   * The last pipes of one plan are built, and a second plan drains the rest of the site to them.
   */
  @Test
  void extendsItAndLeavesItExactlyAsGiven() throws Exception {
    assertThat(plan("first", "--outfall=1028,2061").status()).isZero();
    Path pipes = folder.resolve("first/pipes.csv");
    Files.write(pipes, Files.readAllLines(pipes).subList(0, 5));

    Run run = plan("second", "--existing=" + pipes, "--ignore-existing-flows");

    assertThat(run.status()).as(run.err()).isZero();
    Alternative plan = saved("second");
    List<Pipe> built = plan.getLayout().getPipes().stream().filter(Pipe::isExisting).toList();
    assertThat(built).extracting(Pipe::getId).containsExactlyInAnyOrder("P1", "P2", "P3", "P4");
    assertThat(plan.getLayout().getPipes()).hasSizeGreaterThan(20);
    for (PipeDesign before : saved("first").getDesign().getPipes().subList(0, 4)) {
      Pipe pipe =
          built.stream()
              .filter(each -> each.getId().equals(before.getPipe().getId()))
              .findFirst()
              .orElseThrow();
      PipeDesign after = Network.of(plan).design(pipe).orElseThrow();
      assertThat(after.getDiameter()).isEqualTo(before.getDiameter());
      assertThat(after.getInvertUp()).isCloseTo(before.getInvertUp(), within(1e-4));
      assertThat(after.getCost()).isZero();
    }
  }
}
