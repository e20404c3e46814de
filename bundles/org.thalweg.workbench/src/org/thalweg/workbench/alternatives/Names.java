package org.thalweg.workbench.alternatives;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.thalweg.model.Alternative;
import org.thalweg.workbench.views.common.Phrases;

/** What alternatives are called. */
public final class Names {
  private Names() {}

  /** The id and the name, on one line. */
  public static String title(Alternative alternative) {
    return Phrases.oneLine(alternative.getId() + " " + alternative.getName()).strip();
  }

  /** The wanted name, with a number after it if one of the others has it. */
  public static String free(String wanted, List<Alternative> others) {
    Set<String> taken = others.stream().map(Alternative::getName).collect(Collectors.toSet());
    String name = wanted;
    for (int number = 2; taken.contains(name); number++) {
      name = wanted + " (" + number + ")";
    }
    return name;
  }
}
