package org.thalweg.formats.swmm;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.thalweg.formats.network.DesignedPlan;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Network;

/** The options of a dynamic wave run that settles to the design flows, and reports only then. */
final class RunOptions {
  /** Any day serves, as no flow varies. A fixed one keeps the file the same from run to run. */
  private static final LocalDateTime START = LocalDateTime.of(2000, 1, 1, 0, 0);

  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("MM/dd/yyyy", Locale.ROOT);
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

  /** In metres a second. A trickle is slower, but carries too little to matter below. */
  private static final double SLOWEST = 0.3;

  private static final int LEAST_HOURS = 3;
  private static final int MOST_HOURS = 48;

  private RunOptions() {}

  static void write(DesignedPlan plan, InpText text) {
    LocalDateTime settled = START.plusHours(hoursToSettle(plan));
    text.add(Section.OPTIONS, "FLOW_UNITS", text.unit().name());
    text.add(Section.OPTIONS, "FLOW_ROUTING", "DYNWAVE");
    text.add(Section.OPTIONS, "LINK_OFFSETS", "ELEVATION");
    text.add(Section.OPTIONS, "FORCE_MAIN_EQUATION", "H-W");
    text.add(Section.OPTIONS, "ALLOW_PONDING", "NO");
    addMoment(text, "START", START);
    addMoment(text, "REPORT_START", settled);
    addMoment(text, "END", settled.plusHours(1));
    text.add(Section.OPTIONS, "REPORT_STEP", "00:05:00");
    text.add(Section.OPTIONS, "ROUTING_STEP", "1");
    text.add(Section.OPTIONS, "VARIABLE_STEP", "0");
    // A wave must not cross a pipe in one step, so short pipes count as longer and smoother.
    text.add(Section.OPTIONS, "LENGTHENING_STEP", "4");
    text.add(Section.OPTIONS, "INERTIAL_DAMPING", "PARTIAL");
    text.add(Section.OPTIONS, "NORMAL_FLOW_LIMITED", "BOTH");
    // The other method is unstable where a pump feeds a force main.
    text.add(Section.OPTIONS, "SURCHARGE_METHOD", "SLOT");
    text.add(Section.OPTIONS, "MAX_TRIALS", "20");
    text.add(Section.OPTIONS, "HEAD_TOLERANCE", text.length(0.0005));
    text.add(Section.REPORT, "NODES", "ALL");
    text.add(Section.REPORT, "LINKS", "ALL");
  }

  private static void addMoment(InpText text, String name, LocalDateTime moment) {
    text.add(Section.OPTIONS, name + "_DATE", DATE.format(moment));
    text.add(Section.OPTIONS, name + "_TIME", TIME.format(moment));
  }

  /** Twice the longest time that water takes to reach an outfall. */
  private static long hoursToSettle(DesignedPlan plan) {
    Map<Manhole, Double> seconds = new HashMap<>();
    double longest = 0;
    for (Manhole end : plan.manholes()) {
      if (plan.network().leaving(end).isEmpty()) {
        for (Pipe pipe : plan.network().upstream(end)) {
          double time = seconds.getOrDefault(pipe.getTo(), 0.0) + passage(plan.design(pipe));
          seconds.put(pipe.getFrom(), time);
          longest = Math.max(longest, time);
        }
      }
    }
    return Math.min(MOST_HOURS, Math.max(LEAST_HOURS, (long) Math.ceil(2 * longest / 3600)));
  }

  private static double passage(PipeDesign sized) {
    double area = Math.PI * sized.getDiameter() * sized.getDiameter() / 4;
    double velocity = sized.isForceMain() ? sized.getFlow() / area : sized.getVelocity();
    return Network.length(sized.getPipe()) / Math.max(SLOWEST, velocity);
  }
}
