package org.thalweg.engineering;

import java.util.List;
import java.util.Optional;
import org.thalweg.engineering.units.Units;

/**
 * Sewage that peaks by the number of people, and flows that do not. Where a site has buildings,
 * they take the place of the density.
 *
 * @param perMetre what a metre of pipe collects, people or no people
 * @param density the people of a metre of pipe, with their dwellings and sewage
 * @param person one person, with their share of a dwelling and their sewage, which may be 0
 */
record PeakedLoads(
    Load perMetre,
    double perManhole,
    Load density,
    Load person,
    Peaking peaking,
    double leastPeak,
    double mostPeak,
    double connectionReach,
    Sentences sentences,
    Sentences withBuildings)
    implements Loads {
  @Override
  public List<String> assumptions(Units units) {
    return sentences.in(units);
  }

  @Override
  public List<String> assumptionsWithBuildings(Units units) {
    return withBuildings.in(units);
  }

  @Override
  public Load collected(Frontage frontage) {
    Optional<Load> buildings = frontage.buildings();
    Load homes = buildings.isPresent() ? homes(buildings.get()) : density.times(frontage.length());
    return homes
        .withArea(perMetre.area() * frontage.length())
        .withSteadyFlow(perMetre.steadyFlow() * frontage.length() + perManhole);
  }

  /** No slope keeps a dry pipe clean, so one that no building reaches is designed for a person. */
  @Override
  public double designFlow(Load load) {
    double flow = Loads.super.designFlow(load);
    return flow > 0 ? flow : Loads.super.designFlow(person);
  }

  @Override
  public double peakFactor(Load load) {
    return Math.max(leastPeak, Math.min(mostPeak, peaking.factor(load.people())));
  }

  /** A stated flow counts as the people who would give it, since peaking goes by people. */
  private Load homes(Load buildings) {
    return person.sewage() > 0
        ? person.times(
            buildings.people()
                + buildings.dwellings() / person.dwellings()
                + buildings.sewage() / person.sewage())
        : Load.NONE.withSewage(buildings.sewage());
  }
}
