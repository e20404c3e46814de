package org.thalweg.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.pipes.PipeJudge;
import org.thalweg.engineering.text.Figures;
import org.thalweg.formats.load.ImportedSite;
import org.thalweg.formats.text.Numbers;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.Point;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.local.LocalPlacement;
import org.thalweg.planning.local.Pipeline;
import org.thalweg.planning.routing.ArcRouter;
import org.thalweg.planning.routing.CentrelineBand;
import org.thalweg.planning.routing.Corridor;
import org.thalweg.planning.routing.Route;
import org.thalweg.planning.routing.RoutingException;
import org.thalweg.planning.routing.RoutingRules;
import org.thalweg.planning.routing.StreetRouter;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.Planner;
import org.thalweg.planning.run.SolverDescriptor;
import org.thalweg.planning.run.SolverException;
import org.thalweg.planning.run.Stage;
import org.thalweg.survey.Survey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lays one pipeline between two points, and prints it as JSON. Scripts rely on its keys. */
@Command(
    name = "route",
    description = "Lays one pipeline between two points, with the fewest manholes. Prints JSON.",
    customSynopsis = "thalweg route INPUT --from X,Y --to X,Y [OPTION...]",
    footerHeading = "%nExample:%n",
    footer = "  thalweg route curbs.dxf --from 1028,2061 --to 1310,2175 --max-spacing 90")
final class RouteCommand extends Subcommand {
  private static final int DECIMALS = 4;

  @Option(
      names = "--from",
      required = true,
      paramLabel = "X,Y",
      description = "The first manhole, on a road, in INPUT's own coordinates.")
  private Point from = new Point(0, 0);

  @Option(names = "--to", required = true, paramLabel = "X,Y", description = "The last manhole.")
  private Point to = new Point(0, 0);

  @Mixin private RulesOption rulesOption = new RulesOption();

  @Option(
      names = "--max-spacing",
      paramLabel = "M",
      description = "The greatest distance between manholes, in place of the rule set's.")
  private Optional<String> maxSpacing = Optional.empty();

  @Option(
      names = "--local-placement",
      paramLabel = "SOLVER",
      description = "Places the manholes. 'thalweg solvers' lists the choices.")
  private Optional<String> solverId = Optional.empty();

  @Option(
      names = "--set",
      paramLabel = "STAGE.SETTING=VALUE",
      description = "A setting of the solver, such as local-placement.lanes=25. Repeatable.")
  private Map<String, String> solverSettings = new LinkedHashMap<>();

  @Option(names = "--seed", paramLabel = "N", description = "For a solver that draws at random.")
  private Optional<String> seed = Optional.empty();

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "For a solver that searches. The built-in ones always finish.")
  private Optional<String> timeLimit = Optional.empty();

  @Mixin private SiteOptions input = new SiteOptions();

  @Override
  public Integer call() throws InputException, SolverException, IOException {
    PlanSettings settings = settings();
    RuleSet rules = RuleSets.of(Planner.start(rulesOption.source(), settings, List.of()));
    SolverDescriptor<LocalPlacement> solver = settings.solver(Stage.LOCAL_PLACEMENT);
    try (Progress progress = new Progress(err())) {
      progress.setTaskName("Reading the site");
      ImportedSite site = input.readWithoutLevels();
      site.warnings().forEach(progress::warn);
      Coordinate first = site.locate("start", from.x(), from.y());
      Coordinate last = site.locate("end", to.x(), to.y());
      Neighborhood streets = Survey.of(site.drawing(), List.of(first, last), progress);
      Corridor corridor = Corridor.of(streets.getCorridor(), rules.curbClearance());
      Point start = onRoad("--from", first, corridor, streets.getCorridor());
      Point end = onRoad("--to", last, corridor, streets.getCorridor());

      corridor = CentrelineBand.of(corridor, streets, rules, List.of(start, end));
      progress.setTaskName("Laying the pipeline");
      RoutingRules limits =
          new RoutingRules(rules.maxSpacing(), rules.minSeparation(), rules.maxCutGap());
      SolveContext context = solver.context(settings.context(progress), settings);
      Outcome<Pipeline> outcome =
          new StreetRouter(streets.getRoads(), corridor, limits, solver.create(), context)
              .route(start, end);
      progress.done();
      if (outcome.solution().isEmpty()) {
        Failures.error(Figures.restated(outcome.message(), rules.units()), err());
        return ExitStatus.RULES_BROKEN;
      }
      Route route = new Route(outcome.solution().get().manholes(), Route.NO_GAP);
      int bound = (int) outcome.bound().orElseThrow();
      if (rules.alignment().allowsCurves()) {
        route =
            new ArcRouter(corridor, rules, rules.maxSpacing())
                .shorten(route, ArcRouter.Ends.FREE)
                .orElse(route);
        // One arc may do what no one straight pipe can.
        bound = bound == 3 && start.distance(end) <= rules.maxSpacing() ? 2 : bound;
      }
      warnOfTurns(route, rules);
      print(route, bound, site.crs());
      return ExitStatus.DONE;
    } catch (RoutingException fault) {
      Failures.error("The solver \"" + solver.id() + "\" " + fault.getMessage(), err());
      return ExitStatus.BUG;
    }
  }

  /** A route has the fewest manholes, so none is added to ease a turn. */
  private void warnOfTurns(Route route, RuleSet rules) {
    for (int point = 1; point + 1 < route.points().size(); point++) {
      double turn = Math.toDegrees(route.arc(point - 1).turnInto(route.arc(point)));
      if (turn > rules.maxTurn() + PipeJudge.TURN_TOLERANCE) {
        err()
            .println(
                "warning: The route turns %s at point %s. The rules allow %s, so a plan needs another manhole there."
                    .formatted(Figures.degrees(turn), point + 1, Figures.degrees(rules.maxTurn())));
      }
    }
  }

  private PlanSettings settings() throws InputException {
    Map<String, String> values = new LinkedHashMap<>(solverSettings);
    solverId.ifPresent(id -> values.put(Stage.LOCAL_PLACEMENT.option(), id));
    maxSpacing.ifPresent(value -> values.put(PlanSettings.MAX_SPACING, value));
    seed.ifPresent(value -> values.put(PlanSettings.SEED, value));
    timeLimit.ifPresent(value -> values.put(PlanSettings.TIME_LIMIT, value));
    return PlanSettings.of(values);
  }

  private static Point onRoad(String option, Coordinate place, Corridor corridor, Geometry area)
      throws InputException {
    Point point = new Point(place.x, place.y);
    if (!corridor.isOnRoad(point)) {
      double distance = area.distance(area.getFactory().createPoint(place));
      throw new InputException(
          option
              + " is "
              + Numbers.distance(distance)
              + " outside the nearest road. Give a point between the curbs.");
    }
    return point;
  }

  private void print(Route pipeline, int lowerBound, Optional<String> crs) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out())) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.setPrettyPrinter(new DefaultPrettyPrinter());
      json.writeStartObject();
      json.writeNumberField("manholes", pipeline.points().size());
      json.writeNumberField("lower_bound", lowerBound);
      json.writeFieldName("length_m");
      json.writeNumber(Numbers.fixed(pipeline.length(), DECIMALS));
      json.writeStringField("crs", crs.isPresent() ? crs.get() : null);
      json.writeArrayFieldStart("points");
      for (Point manhole : pipeline.points()) {
        json.writeStartArray();
        json.writeNumber(Numbers.fixed(manhole.x(), DECIMALS));
        json.writeNumber(Numbers.fixed(manhole.y(), DECIMALS));
        json.writeEndArray();
      }
      json.writeEndArray();
      if (pipeline.isCurved()) {
        json.writeArrayFieldStart("bulges");
        for (double bulge : pipeline.bulges()) {
          json.writeNumber(Numbers.fixed(bulge, 2 * DECIMALS));
        }
        json.writeEndArray();
      }
      json.writeEndObject();
    }
    out().println();
  }
}
