package org.thalweg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.cli.design.GivenLayout;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.model.io.SewerFile;
import org.thalweg.testing.Mutations;
import org.thalweg.testing.TestFiles;

/** Seeded damage to the files that are Thalweg's own ends in a result or a clear message. */
class DamagedFilesTest {
  @TempDir Path folder;

  @Test
  void ruleFiles() throws Exception {
    String rules =
        """
        name = Firm
        based-on = ten-states
        units = us
        [layout]
        min-separation = 6.5 ft
        [depth]
        min-cover = 4 ft
        [manholes]
        match = crowns
        [hydraulics]
        min-velocity = 2 ft/s
        [pumping]
        force-mains = yes
        """;
    String template =
        Files.readString(
            TestFiles.project("bundles/org.thalweg.engineering/templates/ten-states.rules"));
    String tables =
        Pattern.compile("(?ms)^\\[(pipes|force-main-pipes)].*?(?=^\\[|\\z)")
            .matcher(template)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.joining());
    assertThat(tables).contains("[pipes]");

    Mutations.check(
        Files.writeString(folder.resolve("firm.rules"), rules + tables),
        500,
        file -> RuleSource.read(file).rules());
  }

  @Test
  void plans() throws Exception {
    Path streets =
        Files.writeString(
            folder.resolve("site.xml"),
            """
        <LandXML><Alignments><Alignment><CoordGeom><Line><Start>10 0</Start><End>10 90</End></Line></CoordGeom></Alignment></Alignments>
        <Surfaces><Surface><Definition><Pnts><P id='1'>0 -9 20</P><P id='2'>0 200 24</P><P id='3'>99 -9 20</P></Pnts>
        <Faces><F>1 2 3</F></Faces></Definition></Surface></Surfaces></LandXML>
        """);
    Run plan =
        Run.of(
            "plan",
            streets,
            "--outfall",
            "1,10",
            "--rules",
            "reference",
            "--edge-selection",
            "shortest-path",
            "--out",
            folder);
    assertThat(plan.status()).as(plan.err()).isZero();

    Mutations.check(
        folder.resolve("plan.sewer"),
        250,
        file -> {
          Run check = Run.of("check", file);
          if (check.status() > 2) {
            throw new IllegalStateException(check.err());
          }
          SewerFile.load(file);
        });
  }

  @Test
  void tablesOfAGivenLayout() throws Exception {
    RuleSet rules = RuleSource.installed("reference").rules();
    Path nodes =
        Files.writeString(
            folder.resolve("nodes.csv"),
            "id,ground_m,is_outfall,x,y\nA,10,0,0,0\nB,9.5,0,50,0\nC,9,1,50,50\n");
    Path pipes =
        Files.writeString(
            folder.resolve("pipes.csv"),
            "id,from,to,length_m,design_flow_m3s\n1,A,B,50,0.002\n2,B,C,50,0.004\n");
    for (Path table : List.of(nodes, pipes)) {
      Mutations.check(table, 200, file -> GivenLayout.read(folder, rules));
    }
  }
}
