package org.thalweg.edgeselection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.edges.Drainage;
import org.thalweg.planning.edges.EdgeProblem;
import org.thalweg.planning.edges.EdgeSelector;

/**
 * Breeds spanning forests, starting from the shortest-path forests and random ones. Parents are
 * drawn by tournament, and the cheapest distinct members of parents and children survive.
 */
public final class GeneticSelector implements EdgeSelector {
  private record Member(Forest forest, Drainage drainage, double cost) {}

  @Override
  public Outcome<Drainage> select(EdgeProblem problem, SolveContext context) {
    int size = context.settings().integer("population");
    RandomGenerator random = new SplittableRandom(context.seed());
    List<Forest> brood = ShortestPaths.all(problem);
    while (brood.size() < size) {
      brood.add(RandomSelector.draw(brood.get(0).graph(), random));
    }
    Incumbent best = new Incumbent(context);
    List<Member> population = new ArrayList<>();
    int generation = 0;
    while (true) {
      population.addAll(price(brood, problem, context));
      population = fittest(population, size);
      best.offer(population.get(0).drainage(), population.get(0).cost());
      if (generation == context.settings().integer("generations") || context.shouldStop()) {
        return best.outcome().withStatistic("generations", generation);
      }
      brood = breed(population, size, random);
      generation++;
    }
  }

  private static List<Member> price(List<Forest> brood, EdgeProblem problem, SolveContext context) {
    List<Drainage> drainages = brood.stream().map(Forest::toDrainage).toList();
    double[] costs = new double[brood.size()];
    context.forEach(
        costs.length,
        index ->
            costs[index] =
                index > 0 && context.shouldStop()
                    ? Double.POSITIVE_INFINITY
                    : problem.quickPrice(drainages.get(index)));
    List<Member> members = new ArrayList<>();
    for (int index = 0; index < costs.length; index++) {
      members.add(new Member(brood.get(index), drainages.get(index), costs[index]));
    }
    return members;
  }

  private static List<Member> fittest(List<Member> members, int size) {
    List<Member> distinct = new ArrayList<>();
    for (Member member :
        members.stream().sorted(Comparator.comparingDouble(Member::cost)).toList()) {
      if (distinct.size() < size
          && distinct.stream().noneMatch(other -> other.drainage().isSameAs(member.drainage()))) {
        distinct.add(member);
      }
    }
    return distinct;
  }

  private static List<Forest> breed(List<Member> ranked, int size, RandomGenerator random) {
    List<Forest> children = new ArrayList<>();
    while (children.size() < size) {
      Forest child = Crossover.of(parent(ranked, random), parent(ranked, random), random);
      child.mutate(random);
      children.add(child);
    }
    return children;
  }

  private static Forest parent(List<Member> ranked, RandomGenerator random) {
    int winner = Math.min(random.nextInt(ranked.size()), random.nextInt(ranked.size()));
    return ranked.get(winner).forest();
  }
}
