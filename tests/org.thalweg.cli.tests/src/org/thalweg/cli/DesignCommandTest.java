package org.thalweg.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.testing.TestFiles;

/** {@code thalweg design}, on published problems and on tables that are wrong. */
class DesignCommandTest {
  private static final String NODES = "id,ground_m,is_outfall/A,10,0/B,9.5,0/C,9,1";
  private static final String COLUMNS = "id,from,to,length_m,design_flow_m3s,starts_branch";
  private static final String PIPES = COLUMNS + "/1,A,B,50,0.002,1/2,B,C,50,0.004,0";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "li-matthew, li-matthew, 1606319",
    "li-matthew, li-matthew-pumps, 1513641",
    "kerman, kerman, 76342.53",
    "mays-wenzel, mays-wenzel, 239879.31"
  })
  void reachesTheKnownOptimum(String problem, String rules, double optimum) throws IOException {
    Run run =
        Run.of(
            "design", TestFiles.shared("benchmarks/" + problem), "--rules", rules, "--out", out());
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(statedCost()).isCloseTo(optimum, withinPercentage(0.01));
    assertThat(sum("pipes.csv", 10) + sum("manholes.csv", 7)).isCloseTo(statedCost(), within(1.0));
  }

  @Test
  void readsTablesAsAEuropeanSpreadsheetSavesThem() throws IOException {
    assertThat(design(NODES, PIPES).status()).isZero();
    double cost = statedCost();
    Run run =
        design(
            "Nodes//" + NODES.replace(',', ';').replace('.', ','),
            PIPES.replace(',', ';').replace('.', ','));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(statedCost()).isEqualTo(cost);
  }

  @Test
  void givesABranchItsOwnHeadManhole() throws IOException {
    Run run = design(NODES, PIPES + "/3,B,C,60,0.001,1");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("meets the reference rules", "proved the least");
    assertThat(column("manholes.csv", 0)).containsExactly("A", "B", "B_3", "C");
    assertThat(column("pipes.csv", 1)).containsExactly("A", "B", "B_3");
    assertThat(column("pipes.csv", 5)).containsExactly("8.3500", "7.7750", "7.8500");
  }

  @Test
  void keepsLocksAndTheInvertOfTheOutfall() throws IOException {
    design(
        "\uFEFFID,ground_m,is_outfall,fixed_invert_m/A,10,0,//C,9,1,6.5",
        "id,from,to,length_m,design_flow_m3s,locked_diameter_m/1,A,C,50,0.002,0.3");
    assertThat(column("pipes.csv", 4)).containsExactly("0.3000");
    assertThat(column("pipes.csv", 6)).containsExactly("6.5000");
  }

  @Test
  void namesThePipeAndTheRuleWhereNoDesignIsPossible() throws IOException {
    Run run = design(NODES.replace("A,10", "A,60"), PIPES);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("Pipe 1", "greatest depth", "4.5 m/s");
    assertThat(Files.readString(out().resolve("summary.json"))).contains("\"feasible\" : false");
  }

  @Test
  void showsForceMainsAndUpkeep() throws IOException {
    design("id,ground_m,is_outfall/A,0,0/B,10,0/C,20,1", PIPES);
    Run run =
        Run.of("design", folder, "--out", out(), "--rules=reference-pumped", "--upkeep-years=30");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("100 m of force main", "30 years at 4%", "sum is proved");
    assertThat(column("pipes.csv", 12)).containsExactly("1", "1");
    assertThat(sum("pipes.csv", 10) + sum("manholes.csv", 7)).isCloseTo(statedCost(), within(1.0));
    Run.of("design", folder, "--out", out(), "--rules=reference-pumped", "--design=mip")
        .assertRefused("force mains");
  }

  @Test
  void namesASolverThatThrows() throws IOException {
    design(NODES, PIPES);
    Run run = Run.of("design", folder, "--out", out(), "--design=throwing");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("design solver \"throwing\"", "lost its way");
  }

  @Test
  void warnsOfANodeThatNoPipeTouches() throws IOException {
    assertThat(design(NODES + "/D,3,0", PIPES).err()).contains("warning", "no manhole: D.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,A,B,NaN,0.002,1                     | line 2, column 'length_m': 'NaN' is not a number
          1,A,C,0,0.002,1                       | line 2: length_m must be over 0
          1,A,C,50,-1,1                         | line 2: design_flow_m3s is negative
          1,A,C,50                              | line 2, column 'design_flow_m3s': is empty
          1,A,C,50,0,002,1                      | line 2: has more cells than the header
          1,A,C,50,0.002,maybe                  | line 2, column 'starts_branch': 'maybe'
          /1,A,Z,50,0.002,1                     | line 3: to is 'Z', which is not in nodes.csv
          1,A,C,50,0.002,1/1,B,C,50,0.002,1     | line 3: an earlier pipe has the id '1'
          1,A,B,50,0.002,1                      | line 2: pipe 1 ends at node B
          1,A,B,50,0.002,0/2,B,A,50,0.002,0     | is part of a loop
          1,A,C,50,0.002,0/2,A,C,50,0.002,0     | line 3: pipes 1 and 2 both carry on from node A
          1,C,A,50,0.002,0                      | line 2: pipe 1 leaves outfall C
          1,"A,C,50,0.002,0                     | line 2: a quotation is never closed
          /                                     | has no rows
          """)
  void refusesBadPipes(String rows, String words) throws IOException {
    design(NODES, COLUMNS + "/" + rows).assertRefused("pipes.csv", words);
    assertThat(out()).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name,ground_m,is_outfall/A,10,0                   | has no column id
          id,ground_m,is_outfall/A,10,0                     | no node is an outfall
          id,ground_m,is_outfall/A,10,1/A,9,0               | line 3: an earlier node
          id,ground_m,is_outfall/A,1e30,1                   | too large
          id,ground_m,is_outfall,id/A,10,1,B                | two columns 'id'
          id,ground_m,is_outfall,lowest_invert_m/A,10,0,5   | only an outfall
          """)
  void refusesBadNodes(String nodes, String words) throws IOException {
    design(nodes, PIPES).assertRefused("nodes.csv", words);
  }

  @Test
  void refusesMissingFilesUnknownRulesAndWritingOverItsInput() throws IOException {
    Run.of("design", folder.resolve("absent"), "--out", out()).assertRefused("is not a folder");
    Run.of("design", folder, "--out", out()).assertRefused("nodes.csv", "no such file");
    design(NODES, PIPES);
    Run.of("design", folder, "--rules", "kermit", "--out", out()).assertRefused("kermit", "kerman");
    Run.of("design", folder, "--out", folder).assertRefused("would replace it");
  }

  /** Runs on two tables that have a slash for each end of line. */
  private Run design(String nodes, String pipes) throws IOException {
    Files.writeString(folder.resolve("nodes.csv"), nodes.replace("/", "\r\n"));
    Files.writeString(folder.resolve("pipes.csv"), pipes.replace('/', '\n'));
    return Run.of("design", folder, "--out", out(), "--rules=reference");
  }

  private Path out() {
    return folder.resolve("out");
  }

  private List<String> column(String table, int number) throws IOException {
    return Files.readAllLines(out().resolve(table)).stream()
        .skip(1)
        .map(line -> line.split(",")[number])
        .toList();
  }

  private double sum(String table, int number) throws IOException {
    return column(table, number).stream().mapToDouble(Double::parseDouble).sum();
  }

  private double statedCost() throws IOException {
    Matcher cost =
        Pattern.compile("\"cost\" : ([\\d.]+)")
            .matcher(Files.readString(out().resolve("summary.json")));
    assertThat(cost.find()).isTrue();
    return Double.parseDouble(cost.group(1));
  }
}
