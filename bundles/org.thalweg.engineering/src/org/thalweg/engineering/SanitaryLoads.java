package org.thalweg.engineering;

import static org.thalweg.engineering.RuleValues.require;
import static org.thalweg.engineering.text.Figures.number;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.thalweg.engineering.text.Figures;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;

/**
 * Collects what is known of a district, and makes {@link Loads} of it. Flows are cubic metres a
 * second. Give at most one density, and with it the flow of either a person or a dwelling. A metre
 * of pipe counts as a metre of street. Where a site has buildings, they replace the density.
 */
public final class SanitaryLoads {
  private static final double HECTARE = 10_000;

  /** The people in a dwelling, where a site's buildings call for a figure and none is given. */
  private static final double USUAL_HOUSEHOLD = 2.5;

  private double peoplePerMetre;
  private double peoplePerHectare;
  private double dwellingsPerMetre;
  private double dwellingsPerHectare;
  private double servedWidth;
  private double peoplePerDwelling;
  private double flowPerPerson;
  private double flowPerDwelling;
  private double infiltrationPerHectare;
  private double infiltrationPerMetre;
  private double flowPerManhole;
  private double connectionReach = Loads.USUAL_CONNECTION_REACH;
  private Peaking peaking = Peaking.NONE;
  private double leastPeak = 1;
  private double mostPeak = Double.POSITIVE_INFINITY;

  public SanitaryLoads peoplePerMetre(double people) {
    peoplePerMetre = checked(people);
    return this;
  }

  public SanitaryLoads peoplePerHectare(double people) {
    peoplePerHectare = checked(people);
    return this;
  }

  public SanitaryLoads dwellingsPerMetre(double dwellings) {
    dwellingsPerMetre = checked(dwellings);
    return this;
  }

  public SanitaryLoads dwellingsPerHectare(double dwellings) {
    dwellingsPerHectare = checked(dwellings);
    return this;
  }

  /** The width of the land that drains to a pipe, both sides together. Hectares need it. */
  public SanitaryLoads servedWidth(double metres) {
    servedWidth = checked(metres);
    return this;
  }

  /** Needed wherever dwellings must be turned into people, or people into dwellings. */
  public SanitaryLoads peoplePerDwelling(double people) {
    peoplePerDwelling = checked(people);
    return this;
  }

  public SanitaryLoads flowPerPerson(double flow) {
    flowPerPerson = checked(flow);
    return this;
  }

  public SanitaryLoads flowPerDwelling(double flow) {
    flowPerDwelling = checked(flow);
    return this;
  }

  public SanitaryLoads peaking(Peaking rule) {
    peaking = rule;
    return this;
  }

  /** The bounds that a standard sets on the peak factor, such as 2 and 4. */
  public SanitaryLoads peakFactorBetween(double least, double most) {
    require(least >= 1 && most >= least, "the bounds of the peak factor must rise from 1 or more");
    leastPeak = least;
    mostPeak = most;
    return this;
  }

  public SanitaryLoads infiltrationPerHectare(double flow) {
    infiltrationPerHectare = checked(flow);
    return this;
  }

  public SanitaryLoads infiltrationPerMetre(double flow) {
    infiltrationPerMetre = checked(flow);
    return this;
  }

  /** A design flow that enters at each manhole. It is not peaked. */
  public SanitaryLoads flowPerManhole(double flow) {
    flowPerManhole = checked(flow);
    return this;
  }

  /** See {@link Loads#connectionReach}. */
  public SanitaryLoads connectionReach(double metres) {
    connectionReach = checked(metres);
    return this;
  }

  /**
   * The loads as they now stand.
   *
   * @throws IllegalArgumentException naming a figure that is missing, or two that do not agree
   */
  public Loads build() {
    requireAgreement();
    double hectares = servedWidth / HECTARE;
    double people = peoplePerMetre + peoplePerHectare * hectares;
    double dwellings = dwellingsPerMetre + dwellingsPerHectare * hectares;
    if (peoplePerDwelling > 0) {
      people += dwellings * peoplePerDwelling;
      dwellings = people / peoplePerDwelling;
    }
    double sewage = people * flowPerPerson + dwellings * flowPerDwelling;
    double infiltration = infiltrationPerMetre + infiltrationPerHectare * hectares;
    boolean linear = peaking instanceof Peakings.Constant || !hasDensity();
    require(
        !hasDensity() || sewage > 0 && (linear || people > 0),
        "the people in a dwelling must be given");
    require(sewage + infiltration + flowPerManhole > 0, "the loads must give some flow");
    Load person =
        Load.NONE
            .withPeople(1)
            .withDwellings(1 / household())
            .withSewage(flowPerPerson + flowPerDwelling / household());
    return new PeakedLoads(
        Load.NONE.withArea(servedWidth).withSteadyFlow(infiltration),
        flowPerManhole,
        Load.NONE.withPeople(people).withDwellings(dwellings).withSewage(sewage),
        person,
        peaking,
        leastPeak,
        mostPeak,
        connectionReach,
        Sentences.of(units -> sentences(false, units)),
        Sentences.of(units -> sentences(true, units)));
  }

  private double household() {
    return peoplePerDwelling > 0 ? peoplePerDwelling : USUAL_HOUSEHOLD;
  }

  private void requireAgreement() {
    require(
        given(peoplePerMetre, peoplePerHectare, dwellingsPerMetre, dwellingsPerHectare) <= 1,
        "only one density of people or dwellings may be given");
    require(
        given(flowPerPerson, flowPerDwelling) == (hasDensity() ? 1 : 0),
        "a density of people or dwellings goes with one flow, per person or per dwelling");
    require(servedWidth > 0 || !usesHectares(), "a figure per hectare needs the served width");
  }

  private boolean hasDensity() {
    return given(peoplePerMetre, peoplePerHectare, dwellingsPerMetre, dwellingsPerHectare) > 0;
  }

  private boolean usesHectares() {
    return given(peoplePerHectare, dwellingsPerHectare, infiltrationPerHectare) > 0;
  }

  private List<String> sentences(boolean withBuildings, Units units) {
    double length = units.length().toSi(1);
    double area = units.area().toSi(1) / HECTARE;
    String alongEach = "each " + Figures.lengthName(units) + " of pipe.";
    String onEach = units == Units.SI ? "each hectare." : "each acre.";
    String daily = units == Units.SI ? "%s L of sewage a day." : "%s gallons of sewage a day.";
    Unit seepage = units == Units.SI ? units.flow() : units.dailyFlow();
    List<String> said = new ArrayList<>();
    if (withBuildings) {
      said.add(
          "Each building within %s of a pipe drains to the nearest one. Nobody else is counted."
              .formatted(units.length().brief(connectionReach)));
    } else {
      say(said, peoplePerMetre * length, "%s people live along " + alongEach);
      say(said, peoplePerHectare * area, "%s people live on " + onEach);
      say(said, dwellingsPerMetre * length, "%s dwellings stand along " + alongEach);
      say(said, dwellingsPerHectare * area, "%s dwellings stand on " + onEach);
    }
    if (withBuildings ? infiltrationPerHectare > 0 : usesHectares()) {
      said.add("Each pipe serves a strip of land " + units.length().brief(servedWidth) + " wide.");
    }
    if (withBuildings || given(dwellingsPerMetre, dwellingsPerHectare, flowPerDwelling) > 0) {
      say(said, withBuildings ? household() : peoplePerDwelling, "A dwelling has %s people.");
    }
    say(said, units.dailyFlow().fromSi(flowPerPerson), "A person gives " + daily);
    say(said, units.dailyFlow().fromSi(flowPerDwelling), "A dwelling gives " + daily);
    if (hasDensity()) {
      said.add(peaking.describe());
      say(said, leastPeak > 1 ? leastPeak : 0, "The peak factor is at least %s.");
      say(said, Double.isFinite(mostPeak) ? mostPeak : 0, "The peak factor is at most %s.");
    }
    say(
        said,
        seepage.fromSi(infiltrationPerHectare * area),
        "Infiltration adds %s " + seepage.symbol() + " for " + onEach);
    say(
        said,
        seepage.fromSi(infiltrationPerMetre * length),
        "Infiltration adds %s " + seepage.symbol() + " for " + alongEach);
    if (flowPerManhole > 0) {
      said.add("Each manhole adds " + units.flow().brief(flowPerManhole) + ".");
    }
    return List.copyOf(said);
  }

  private static void say(List<String> said, double figure, String sentence) {
    if (figure > 0) {
      said.add(sentence.formatted(number(figure)));
    }
  }

  private static long given(double... figures) {
    return DoubleStream.of(figures).filter(figure -> figure > 0).count();
  }

  private static double checked(double figure) {
    require(figure >= 0 && Double.isFinite(figure), "each figure of the loads must be 0 or more");
    return figure;
  }
}
