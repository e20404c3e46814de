package org.thalweg.editor.commands;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;

/** Plans the operations that tell the solvers what to leave alone. */
final class Locks {
  private final Draft draft;

  Locks(Draft draft) {
    this.draft = draft;
  }

  Operation position(Collection<Manhole> manholes, boolean locked) {
    List<Manhole> all = List.copyOf(manholes);
    return new Annotation(() -> all.forEach(manhole -> manhole.setLocked(locked)));
  }

  Operation diameter(Collection<Pipe> pipes, boolean locked) throws Refusal {
    return each(
        pipes,
        pipe -> {
          if (!locked) {
            Draft.requireUnbuilt(pipe);
            return () -> pipe.setLockedDiameter(null);
          }
          double diameter = fixed(pipe, pipe.getLockedDiameter(), PipeDesign::getDiameter);
          return () -> pipe.setLockedDiameter(diameter);
        });
  }

  Operation levels(Collection<Pipe> pipes, boolean locked) throws Refusal {
    return each(
        pipes,
        pipe -> {
          if (!locked) {
            Draft.requireUnbuilt(pipe);
            return () -> setLevels(pipe, null, null);
          }
          double up = fixed(pipe, pipe.getLockedInvertUp(), PipeDesign::getInvertUp);
          double down = fixed(pipe, pipe.getLockedInvertDown(), PipeDesign::getInvertDown);
          return () -> setLevels(pipe, up, down);
        });
  }

  /** A built pipe has a fixed size, fixed levels and a built manhole at each end. */
  Operation existing(Collection<? extends EObject> objects, boolean existing) throws Refusal {
    List<Pipe> pipes = Selections.only(Pipe.class, objects);
    Set<Manhole> manholes = new LinkedHashSet<>(Selections.only(Manhole.class, objects));
    List<Operation> fixing = new ArrayList<>();
    if (existing) {
      fixing.addAll(List.of(diameter(pipes, true), levels(pipes, true)));
      pipes.forEach(pipe -> manholes.addAll(List.of(pipe.getFrom(), pipe.getTo())));
    }
    return () -> {
      fixing.forEach(Operation::apply);
      pipes.forEach(pipe -> pipe.setExisting(existing));
      manholes.forEach(manhole -> manhole.setExisting(existing));
      return List.of();
    };
  }

  private static void setLevels(Pipe pipe, @Nullable Double up, @Nullable Double down) {
    pipe.setLockedInvertUp(up);
    pipe.setLockedInvertDown(down);
  }

  /** The locked value if there is one, or else the designed value. */
  private double fixed(Pipe pipe, @Nullable Double locked, ToDoubleFunction<PipeDesign> designed)
      throws Refusal {
    if (locked != null) {
      return locked;
    }
    Optional<PipeDesign> design = draft.network().design(pipe);
    if (design.isEmpty()) {
      throw new Refusal(
          "%s has no size or levels yet. Design the plan first, or type them in Properties.",
          pipe.getId());
    }
    return designed.applyAsDouble(design.get());
  }

  /** Plans the change to one pipe. */
  private interface PipeChange {
    Runnable plan(Pipe pipe) throws Refusal;
  }

  private static Operation each(Collection<Pipe> pipes, PipeChange change) throws Refusal {
    List<Runnable> steps = new ArrayList<>();
    for (Pipe pipe : pipes) {
      steps.add(change.plan(pipe));
    }
    return () -> {
      steps.forEach(Runnable::run);
      return List.of();
    };
  }
}
