package org.thalweg.engineering.files;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.thalweg.engineering.Limit;
import org.thalweg.engineering.RuleSet;

/** A key for each limit, which makes it binding or advisory. */
final class StrictnessKeys {
  private static final String KEPT = "Solvers keep it either way.";
  private static final String WAIVED = "Solvers pass over it if it is advisory.";
  private static final Map<Limit, Key> KEYS = new EnumMap<>(Limit.class);

  static {
    for (Limit limit : Limit.values()) {
      KEYS.put(limit, key(limit));
    }
  }

  static final Section SECTION =
      new Section("strictness", "Strictness", List.<Item>copyOf(KEYS.values()));

  private StrictnessKeys() {}

  static void define(Values values, RuleSet.Builder rules) {
    rules.advisory(
        KEYS.keySet().stream()
            .filter(limit -> values.is(KEYS.get(limit), "advisory"))
            .collect(Collectors.toSet()));
  }

  private static Key key(Limit limit) {
    return switch (limit) {
      case SPACING -> key(limit, "Greatest spacing", KEPT);
      case SEPARATION -> key(limit, "Least separation", KEPT);
      case CURB_CLEARANCE ->
          key(limit, "Curb clearance", KEPT).onlyWith(Need.some(LayoutKeys.CURB_CLEARANCE));
      case CENTRELINE_BAND ->
          key(limit, "Band about the centreline", KEPT)
              .onlyWith(Need.some(LayoutKeys.CENTRELINE_BAND));
      case RADIUS ->
          key(limit, "Least radius", KEPT).onlyWith(Need.word(LayoutKeys.CURVED_PIPES, "yes"));
      case CUT_GAP -> key(limit, "Greatest gap at a cut", KEPT);
      case SERVICE_REACH -> key(limit, "Service reach", KEPT);
      case TURN -> key(limit, "Greatest turn", WAIVED).onlyWith(Need.some(LayoutKeys.MAX_TURN));
      case COVER -> key(limit, "Least cover and depth", KEPT);
      case COVER_ALONG ->
          key(limit, "Cover along the pipe", WAIVED)
              .onlyWith(Need.word(LayoutKeys.COVER_ALONG, "yes"));
      case MAX_DEPTH ->
          key(limit, "Greatest depth", "If it is advisory, solvers go to twice the depth.");
      case DROP -> key(limit, "Fall across a manhole", KEPT);
      case MIN_VELOCITY -> key(limit, "Least velocity", WAIVED);
      case MAX_VELOCITY -> key(limit, "Greatest velocity", WAIVED);
      case TRACTIVE_FORCE ->
          key(limit, "Least tractive force", WAIVED).onlyWith(Need.some(FlowKeys.TRACTIVE_FORCE));
      case FILLING -> key(limit, "Greatest filling", "If it is advisory, a pipe may run full.");
      case MIN_SLOPE ->
          key(limit, "Least slope", WAIVED)
              .onlyWith(new Need("a min-slope in [slopes]", StrictnessKeys::hasLeastSlopes));
      case HORIZONTAL_CLEARANCE -> key(limit, "Separation from other lines", KEPT);
      case VERTICAL_CLEARANCE ->
          key(
              limit,
              "Clearance at crossings",
              "If it is advisory, crossing pipes need only miss each other.");
      case OVERSIZING ->
          key(limit, "No oversizing", WAIVED).onlyWith(Need.word(FlowKeys.OVERSIZING, "no"));
    };
  }

  private static Key key(Limit limit, String title, String help) {
    return Key.choice(limit.id(), title, List.of("binding", "advisory"), help).orElse("binding");
  }

  private static boolean hasLeastSlopes(Values values) {
    return values.rows(FlowKeys.SLOPES).stream().anyMatch(row -> row.has(FlowKeys.MIN_SLOPE));
  }
}
