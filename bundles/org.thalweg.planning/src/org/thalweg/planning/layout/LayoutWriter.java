package org.thalweg.planning.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.SewerSystem;
import org.thalweg.model.Cut;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.UnservedStreet;
import org.thalweg.model.ids.Ids;
import org.thalweg.planning.Point;
import org.thalweg.planning.edges.RoadGraph;
import org.thalweg.planning.layout.SteepPipes.Inflow;
import org.thalweg.planning.streets.Street;
import org.thalweg.planning.streets.Streets;

/**
 * Writes an arrangement as a layout of the model, with more manholes where the ground is too steep.
 * New manholes and pipes are numbered up each trunk from its outfall. What was kept keeps its id.
 */
public final class LayoutWriter {
  private static final SewerFactory FACTORY = SewerFactory.eINSTANCE;

  private final Streets streets;
  private final RuleSet rules;
  private final Layout layout = FACTORY.createLayout();
  private final List<Manhole> junctions = new ArrayList<>();
  private final Map<Manhole, List<Pipe>> arriving = new HashMap<>();
  private final Map<Manhole, Inflow> inflows = new HashMap<>();
  private final Map<Pipe, Integer> roads = new HashMap<>();
  private final Set<Pipe> locked = new HashSet<>();

  private LayoutWriter(Streets streets, RuleSet rules) {
    this.streets = streets;
    this.rules = rules;
  }

  /** A layout, and the road of each of its pipes. */
  public record Written(Layout layout, Map<Pipe, Integer> roads) {}

  public static Written write(Arrangement arrangement, RoadRoutes routes) {
    LayoutWriter writer = new LayoutWriter(routes.streets(), routes.rules());
    RoadGraph graph = routes.streets().graph();
    for (int node = 0; node < graph.nodeCount(); node++) {
      writer.addJunction(node, routes.candidates(node).get(arrangement.candidate(node)));
    }
    for (int road = 0; road < graph.roadCount(); road++) {
      writer.addRoad(road, arrangement);
    }
    writer.divideSteepPipes(routes);
    writer.number();
    writer.listUnserved();
    return new Written(writer.layout, writer.roads);
  }

  private void addJunction(int node, Point at) {
    Manhole manhole =
        streets.junction(node).pin().map(EcoreUtil::copy).orElseGet(() -> manhole(at, 0));
    manhole.setGround(streets.groundAt(node, at));
    junctions.add(manhole);
  }

  private void addRoad(int road, Arrangement arrangement) {
    Street street = streets.street(road);
    Run run = arrangement.run(road);
    List<Manhole> along = new ArrayList<>(List.of(junctions.get(street.start())));
    for (int inner = 1; inner < run.last(); inner++) {
      along.add(manhole(run.point(inner), run.ground(inner)));
    }
    along.add(junctions.get(street.end()));
    boolean forward = arrangement.outlet(street.start()) == road;
    for (int link = 0; link < run.last(); link++) {
      Manhole first = along.get(link);
      Manhole second = along.get(link + 1);
      if (link == run.gap()) {
        addCut(link == 0 ? second : first, link == 0 ? first : second);
      } else if (run.route().isCut() ? link > run.gap() : forward) {
        addPipe(first, second, road, run.route().bulge(link));
      } else {
        addPipe(second, first, road, 0 - run.route().bulge(link));
      }
    }
  }

  private void addCut(Manhole head, Manhole across) {
    Cut cut = FACTORY.createCut();
    cut.setHead(head);
    cut.setAcross(across);
    layout.getCuts().add(cut);
  }

  private void addPipe(Manhole from, Manhole to, int road, double bulge) {
    Street street = streets.street(road);
    Pipe pipe = street.pipe().map(EcoreUtil::copy).orElseGet(FACTORY::createPipe);
    pipe.setBulge(bulge);
    roads.put(pipe, road);
    pipe.setOutlet(pipe.isOutlet() || street.kind() == Street.Kind.OUTLET);
    if (street.pipe().isPresent()) {
      locked.add(pipe);
    }
    roads.put(pipe, road);
    connect(pipe, from, to);
  }

  private void connect(Pipe pipe, Manhole from, Manhole to) {
    pipe.setFrom(from);
    pipe.setTo(to);
    arriving.computeIfAbsent(to, none -> new ArrayList<>()).add(pipe);
  }

  private void divideSteepPipes(RoadRoutes routes) {
    List<Pipe> pipes = fromOutfalls();
    Collections.reverse(pipes);
    for (Pipe pipe : pipes) {
      SteepPipes steep = new SteepPipes(routes, roads.get(pipe));
      List<SteepPipes.Stop> stops =
          locked.contains(pipe)
              ? List.of()
              : steep.between(stop(pipe.getFrom()), end(pipe), inflow(pipe.getFrom()));
      for (SteepPipes.Stop stop : stops) {
        Pipe upper = FACTORY.createPipe();
        upper.setOutlet(pipe.isOutlet());
        roads.put(upper, roads.get(pipe));
        connect(upper, pipe.getFrom(), manhole(stop.at(), stop.ground()));
        pipe.setFrom(upper.getTo());
        passOn(upper, steep);
      }
      passOn(pipe, steep);
    }
  }

  private void passOn(Pipe pipe, SteepPipes steep) {
    Inflow passed =
        steep.below(stop(pipe.getFrom()), end(pipe), inflow(pipe.getFrom()), Optional.of(pipe));
    inflows.put(pipe.getTo(), inflow(pipe.getTo()).plus(passed));
  }

  private Inflow inflow(Manhole manhole) {
    return inflows.getOrDefault(manhole, Inflow.NONE.at(manhole));
  }

  private double flowAt(Manhole manhole) {
    return rules.loads().designFlow(inflow(manhole).load());
  }

  /** Every pipe, depth first from the outfalls, the branch with the greatest load first. */
  private List<Pipe> fromOutfalls() {
    List<Pipe> order = new ArrayList<>();
    Deque<Manhole> open = new ArrayDeque<>(outfalls());
    Map<Manhole, Pipe> leaving = new HashMap<>();
    while (!open.isEmpty()) {
      Manhole manhole = open.pop();
      if (leaving.containsKey(manhole)) {
        order.add(leaving.get(manhole));
      }
      List<Pipe> feeders = new ArrayList<>(arriving.getOrDefault(manhole, List.of()));
      feeders.sort(Comparator.comparingDouble(pipe -> flowAt(pipe.getFrom())));
      for (Pipe feeder : feeders) {
        leaving.put(feeder.getFrom(), feeder);
        open.push(feeder.getFrom());
      }
    }
    return order;
  }

  private void number() {
    List<Pipe> pipes = fromOutfalls();
    layout.getManholes().addAll(outfalls());
    layout.getManholes().addAll(pipes.stream().map(Pipe::getFrom).toList());
    layout.getPipes().addAll(pipes);
    Ids ids = Ids.relabel(layout, rules.system() == SewerSystem.STORM ? Ids.STORM : "");
    for (Pipe pipe : pipes) {
      if (pipe.getFrom().getId() == null) {
        pipe.getFrom().setId(ids.next(Ids.MANHOLE));
      }
      if (pipe.getId() == null) {
        pipe.setId(ids.next(Ids.PIPE));
      }
    }
    layout.getCuts().forEach(cut -> cut.setId(ids.next(Ids.CUT)));
  }

  private void listUnserved() {
    for (Street street : streets.unserved()) {
      UnservedStreet unserved = FACTORY.createUnservedStreet();
      unserved.setRoad(street.road());
      unserved.setCentreline(street.centreline());
      layout.getUnserved().add(unserved);
    }
  }

  private List<Manhole> outfalls() {
    return junctions.stream()
        .filter(manhole -> manhole.getKind() == ManholeKind.OUTFALL)
        .sorted(
            Comparator.comparing((Manhole each) -> each.getId().length())
                .thenComparing(Manhole::getId))
        .toList();
  }

  private static SteepPipes.Stop stop(Manhole manhole) {
    return new SteepPipes.Stop(new Point(manhole.getX(), manhole.getY()), manhole.getGround());
  }

  private static SteepPipes.Stop end(Pipe pipe) {
    Manhole to = pipe.getTo();
    return new SteepPipes.Stop(new Point(to.getX(), to.getY()), to.getGround(), pipe.getBulge());
  }

  private static Manhole manhole(Point at, double ground) {
    Manhole manhole = FACTORY.createManhole();
    manhole.setX(at.x());
    manhole.setY(at.y());
    manhole.setGround(ground);
    return manhole;
  }
}
