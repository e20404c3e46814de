package org.thalweg.formats.swmm;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.thalweg.formats.SourceNode;
import org.thalweg.formats.network.Remarks;
import org.thalweg.formats.swmm.InpFile.Line;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/** Reads the steady flows into nodes, each at the peak of its patterns. */
final class InflowReader {
  private static final int DWF_BASELINE = 2;
  private static final int INFLOW_BASELINE = 6;

  private final InpFile file;
  private final FlowUnit unit;
  private final NodeReader nodes;
  private final Remarks remarks;
  private final Map<String, String> periods = new HashMap<>();
  private final Map<String, Double> peaks = new HashMap<>();

  InflowReader(InpFile file, FlowUnit unit, NodeReader nodes, Remarks remarks) {
    this.file = file;
    this.unit = unit;
    this.nodes = nodes;
    this.remarks = remarks;
  }

  void read() throws InputException {
    for (Line line : file.section("PATTERNS")) {
      readPattern(line);
    }
    for (Line line : flows("DWF")) {
      add(line, DWF_BASELINE);
    }
    for (Line line : flows("INFLOWS")) {
      add(line, INFLOW_BASELINE);
      if (!line.key(2).isEmpty()) {
        remarks.add("left out the time series that flow into", line.name());
      }
    }
    for (Line line : file.section("SUBCATCHMENTS")) {
      remarks.add("left out the runoff of subcatchments", line.name());
    }
    for (Line line : file.section("RDII")) {
      remarks.add("left out the infiltration that rain causes at", line.name());
    }
  }

  /** A pattern's first line names its period. Weekend hours stand in for weekday ones. */
  private void readPattern(Line line) throws InputException {
    boolean first = !periods.containsKey(line.key(0));
    periods.putIfAbsent(line.key(0), line.key(1).replace("WEEKEND", "HOURLY"));
    for (int i = first ? 2 : 1; i < line.words().size(); i++) {
      peaks.merge(line.key(0), line.number(i), (one, other) -> Math.max(one, other));
    }
  }

  /** Within a section, a node's later line replaces its earlier one. */
  private Iterable<Line> flows(String section) {
    Map<String, Line> last = new LinkedHashMap<>();
    file.section(section).stream()
        .filter(line -> line.key(1).equals("FLOW"))
        .forEach(line -> last.put(line.key(0), line));
    return last.values();
  }

  private void add(Line line, int baseline) throws InputException {
    Map<String, Double> factors = new HashMap<>();
    for (int i = baseline + 1; i < line.words().size(); i++) {
      String pattern = line.key(i);
      if (periods.containsKey(pattern)) {
        factors.merge(
            periods.get(pattern),
            peaks.getOrDefault(pattern, 1.0),
            (one, other) -> Math.max(one, other));
      } else if (!pattern.isEmpty()) {
        throw line.fault(
            "there is no pattern " + Words.quote(line.word(i)) + ". Add it, or correct this line.");
      }
    }
    double flow = line.number(baseline, 0) * unit.cubicMetresASecond;
    for (double factor : factors.values()) {
      flow *= factor;
    }
    if (!factors.isEmpty()) {
      remarks.add("took flows at the peak of their patterns at", line.name());
    }
    SourceNode node = nodes.node(line, 0);
    node.setInflow(node.inflow() + flow);
  }
}
