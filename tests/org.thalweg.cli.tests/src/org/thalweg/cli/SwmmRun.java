package org.thalweg.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thalweg.model.Alternative;
import org.thalweg.model.PipeDesign;

/**
 * One run of SWMM 5.
 *
 * @param heads metres, by node, at the end of the run
 * @param flows cubic metres a second, by link
 */
record SwmmRun(String report, Map<String, Double> heads, Map<String, Double> flows) {
  private static final int CLOSING_BYTES = 24;

  static SwmmRun of(Path model) throws Exception {
    Path reportFile = Path.of(model + ".rpt");
    Path results = Path.of(model + ".out");
    Files.deleteIfExists(reportFile);
    Process engine =
        new ProcessBuilder("" + SwmmEngine.program(), "" + model, "" + reportFile, "" + results)
            .redirectErrorStream(true)
            .start();
    String output = new String(engine.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(reportFile).as(output).exists();
    String report = new String(Files.readAllBytes(reportFile), StandardCharsets.UTF_8);
    // EPA's program exits with 0 even after an error.
    assertThat(report).doesNotContain("ERROR");
    assertThat(engine.waitFor()).as(output + report).isZero();

    SwmmRun run = new SwmmRun(report, new HashMap<>(), new HashMap<>());
    run.readLastPeriod(ByteBuffer.wrap(Files.readAllBytes(results)).order(ByteOrder.LITTLE_ENDIAN));
    return run;
  }

  /** From the binary results, as the report rounds flows. Ours have no catchment or pollutant. */
  private void readLastPeriod(ByteBuffer results) {
    boolean feet = report.matches("(?s).*Flow Units \\.+ CFS.*");
    int nodes = results.getInt(16);
    int links = results.getInt(20);
    int closing = results.limit() - CLOSING_BYTES;
    int periodBytes = (closing - results.getInt(closing + 8)) / results.getInt(closing + 12);
    // A period is its date, then six figures a node and five a link, then the totals.
    int at = closing - periodBytes + Double.BYTES;
    results.position(results.getInt(closing));
    for (int node = 0; node < nodes; node++, at += 6 * Float.BYTES) {
      heads.put(nextName(results), results.getFloat(at + Float.BYTES) * (feet ? 0.3048 : 1));
    }
    for (int link = 0; link < links; link++, at += 5 * Float.BYTES) {
      flows.put(nextName(results), results.getFloat(at) * (feet ? 0.0283168 : 0.001));
    }
  }

  private static String nextName(ByteBuffer results) {
    byte[] name = new byte[results.getInt()];
    results.get(name);
    return new String(name, StandardCharsets.UTF_8);
  }

  /** No error or warning, few steps unconverged, and a continuity error under 2%. */
  void assertSound() {
    assertThat(report).doesNotContain("ERROR", "WARNING");
    assertThat(figure("Continuity Error \\(%\\) \\.+")).isBetween(-2.0, 2.0);
    assertThat(figure("Not Converging *:")).isLessThan(1);
  }

  /** A sound run without flooding or a surcharged gravity pipe, at the plan's flows within 2%. */
  void assertConfirms(Alternative plan) {
    assertSound();
    assertThat(report).contains("No nodes were flooded.");
    for (PipeDesign sized : plan.getDesign().getPipes()) {
      String id = sized.getPipe().getId();
      assertThat(flows.get(id)).as(id).isCloseTo(sized.getFlow(), withinPercentage(2));
      if (!sized.isForceMain()) {
        assertThat(surchargeTable().split("\\s+")).doesNotContain(id);
        assertThat(shareOfCapacity(id)).as(id).isLessThanOrEqualTo(1);
      }
    }
  }

  /** The conduits that are full at either end. SWMM prints 0.01 hours for none. */
  List<String> surcharged() {

    return Pattern.compile("(?m)^ *(\\S+)((?: +\\d+\\.\\d\\d){3})( +\\d+\\.\\d\\d){2} *$")
        .matcher(surchargeTable())
        .results()
        .filter(row -> !row.group(2).matches("( +0\\.01){3}"))
        .map(row -> row.group(1))
        .toList();
  }

  private String surchargeTable() {
    return report.split("Conduit Surcharge Summary|Pumping Summary")[1];
  }

  /** A conduit's greatest flow over its full-bore capacity, to two decimals. */
  private double shareOfCapacity(String id) {
    return figure("(?m)^ *" + Pattern.quote(id) + " +CONDUIT(?: +\\S+){4}");
  }

  private double figure(String label) {
    Matcher line = Pattern.compile(label + " *(\\S+)").matcher(report);
    assertThat(line.find()).as(label).isTrue();
    return Double.parseDouble(line.group(1));
  }
}
