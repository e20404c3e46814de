package org.thalweg.editor.policies;

import java.util.Optional;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.commands.Edit;
import org.thalweg.editor.commands.Selections;
import org.thalweg.model.Identified;

/** What a tool asks of the edit part under the cursor, in world coordinates. */
public final class PlanRequest extends Request {
  /** What the user is doing. */
  public enum Intent {
    /** Dragging the part from the start to the place. */
    DRAG,
    ADD_MANHOLE,
    ADD_OUTFALL,
    /** Drawing a pipe from the part to the target, or else to the place. */
    CONNECT,
    REVERSE,
    CUT,
    DELETE
  }

  private final Intent intent;
  private final Coordinate start;
  private final Coordinate place;
  private final Optional<Identified> target;

  /** A click. */
  public PlanRequest(Intent intent, Coordinate place) {
    this(intent, place, place, Optional.empty());
  }

  /** The target is what lies under the cursor. */
  public PlanRequest(
      Intent intent, Coordinate start, Coordinate place, Optional<Identified> target) {
    super(intent);
    this.intent = intent;
    this.start = start;
    this.place = place;
    this.target = target;
  }

  /** The edit that a part offers for this request, if it has one. */
  public Optional<Edit> ask(EditPart part) {
    return part.getCommand(this) instanceof Edit edit ? Optional.of(edit) : Optional.empty();
  }

  Intent intent() {
    return intent;
  }

  Coordinate start() {
    return start;
  }

  Coordinate place() {
    return place;
  }

  /** The target, if it is of a given type. */
  <T> Optional<T> target(Class<T> type) {
    return Selections.only(type, target.stream().toList()).stream().findFirst();
  }
}
