package org.thalweg.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;

/**
 * An alternative as it takes part in a comparison.
 *
 * @param source the file that it comes from, as the user knows it; may be empty
 */
public record NamedPlan(String name, String source, Site site, Alternative alternative) {
  /** Under its own name, or its id if it has none. */
  public static NamedPlan of(String source, Site site, Alternative alternative) {
    String name = Words.printable(alternative.getName()).strip();
    return new NamedPlan(
        name.isEmpty() ? Words.printable(alternative.getId()) : name, source, site, alternative);
  }

  /** The same plans, where those that share a name are told apart by their file or their id. */
  public static List<NamedPlan> distinguished(List<NamedPlan> plans) {
    List<String> names = plans.stream().map(NamedPlan::name).toList();
    Set<String> taken = new HashSet<>();
    List<NamedPlan> told = new ArrayList<>();
    for (NamedPlan plan : plans) {
      String stem = Collections.frequency(names, plan.name) == 1 ? plan.name : plan.among(plans);
      String name = stem;
      for (int number = 2; !taken.add(name); number++) {
        name = stem + " " + number;
      }
      told.add(new NamedPlan(name, plan.source, plan.site, plan.alternative));
    }
    return told;
  }

  /** Whether its file marks it as the baseline. */
  public boolean isMarkedBaseline() {
    return site.getBaseline() == alternative;
  }

  private String among(List<NamedPlan> plans) {
    long inFile =
        plans.stream().filter(each -> each.name.equals(name) && each.source.equals(source)).count();
    return name + " (" + Words.printable(inFile == 1 ? source : alternative.getId()) + ")";
  }
}
