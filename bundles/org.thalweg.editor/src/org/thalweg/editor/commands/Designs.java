package org.thalweg.editor.commands;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Identified;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;

/** Carries a design over to another state, or another copy, of its layout. */
public final class Designs {
  private Designs() {}

  /**
   * The design of a solver's copy of an alternative, tied by id to the layout that was copied.
   * Empty if the copy has no design, or if the two layouts differ in their pipes.
   */
  public static Optional<Design> transfer(Alternative solved, Layout layout) {
    Design design = solved.getDesign();
    Map<String, Pipe> pipes = byId(layout.getPipes());
    Map<String, Manhole> manholes = byId(layout.getManholes());
    if (design == null
        || !pipes.keySet().equals(byId(solved.getLayout().getPipes()).keySet())
        || !manholes.keySet().equals(byId(solved.getLayout().getManholes()).keySet())) {
      return Optional.empty();
    }
    Design copy = EcoreUtil.copy(design);
    copy.getPipes().forEach(sized -> sized.setPipe(pipes.get(sized.getPipe().getId())));
    copy.getLiftStations().clear();
    design
        .getLiftStations()
        .forEach(lift -> copy.getLiftStations().add(manholes.get(lift.getId())));
    return Optional.of(copy);
  }

  /**
   * A copy that is marked stale. It lacks what has left the layout, and the given pipes, whose
   * levels were for other ends.
   */
  static Design staleCopy(Design design, Layout layout, Set<Pipe> relaid) {
    Design copy = EcoreUtil.copy(design);
    copy.setStale(true);
    copy.getPipes()
        .removeIf(
            sized -> sized.getPipe().eContainer() != layout || relaid.contains(sized.getPipe()));
    copy.getLiftStations().removeIf(manhole -> manhole.eContainer() != layout);
    return copy;
  }

  private static <T extends Identified> Map<String, T> byId(List<T> objects) {
    Map<String, T> index = new HashMap<>();
    objects.forEach(object -> index.put(object.getId(), object));
    return index;
  }
}
