package org.thalweg.editor.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.model.Identified;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.SewerPackage.Literals;
import org.thalweg.model.query.Network;

/** Plans a typed change to one attribute of a manhole, a pipe or a cut. */
final class PropertyChanges {
  private final Draft draft;

  PropertyChanges(Draft draft) {
    this.draft = draft;
  }

  Operation set(Identified object, EAttribute attribute, @Nullable Object value) throws Refusal {
    requireStorable(attribute, value);
    if (attribute == Literals.IDENTIFIED__ID) {
      return rename(object, String.valueOf(value).strip());
    }
    if (attribute == Literals.MANHOLE__EXISTING || attribute == Literals.PIPE__EXISTING) {
      return new Locks(draft).existing(List.of(object), Boolean.TRUE.equals(value));
    }
    if (object instanceof Manhole manhole) {
      return ofManhole(manhole, attribute, value);
    }
    if (object instanceof Pipe pipe && value == null) {
      Draft.requireUnbuilt(pipe);
    }
    if (attribute == Literals.PIPE__BULGE && value instanceof Double bulge && Math.abs(bulge) > 1) {
      throw new Refusal("A pipe cannot bend by more than a half circle.");
    }
    if (attribute == Literals.PIPE__LOCKED_DIAMETER && value instanceof Double size && size <= 0) {
      throw new Refusal("A diameter must be greater than zero.");
    }
    return plainly(object, attribute, value);
  }

  /** Refuses what a file could not hold. */
  static void requireStorable(EAttribute attribute, @Nullable Object value) throws Refusal {
    if (value == null
        ? attribute.isRequired() || attribute.getDefaultValue() != null
        : !attribute.getEType().isInstance(value)) {
      throw new Refusal("'%s' cannot be %s.", attribute.getName(), value == null ? "empty" : value);
    }
    if (value instanceof Double number && !Double.isFinite(number)) {
      throw new Refusal("'%s' must be a finite number.", attribute.getName());
    }
    if (value instanceof String text
        && !text.codePoints().allMatch(PropertyChanges::isXmlCharacter)) {
      throw new Refusal("'%s' cannot hold control characters.", attribute.getName());
    }
  }

  private static boolean isXmlCharacter(int code) {
    return code < ' '
        ? code == '\t' || code == '\n' || code == '\r'
        : Character.getType(code) != Character.SURROGATE && code != 0xFFFE && code != 0xFFFF;
  }

  private Operation ofManhole(Manhole manhole, EAttribute attribute, @Nullable Object value)
      throws Refusal {
    if (attribute == Literals.MANHOLE__X && value instanceof Double x) {
      return new MoveManholes(draft, Map.of(manhole, new Coordinate(x, manhole.getY())));
    }
    if (attribute == Literals.MANHOLE__Y && value instanceof Double y) {
      return new MoveManholes(draft, Map.of(manhole, new Coordinate(manhole.getX(), y)));
    }
    if (attribute == Literals.MANHOLE__INFLOW && value instanceof Double flow && flow < 0) {
      throw new Refusal("An inflow cannot be negative.");
    }
    if (attribute == Literals.MANHOLE__LOCKED) {
      return new Locks(draft).position(List.of(manhole), Boolean.TRUE.equals(value));
    }
    if (attribute == Literals.MANHOLE__KIND && value != manhole.getKind()) {
      return Draft.isOutfall(manhole) ? demote(manhole) : makeOutfall(manhole);
    }
    return plainly(manhole, attribute, value);
  }

  /** What reaches the manhole leaves the network there, so its way onwards is cut. */
  private Operation makeOutfall(Manhole manhole) throws Refusal {
    List<Opening> openings = new ArrayList<>();
    for (Pipe pipe : draft.network().leaving(manhole)) {
      openings.add(new Opening(draft, pipe, manhole, Network.length(pipe)));
    }
    return () -> {
      manhole.setKind(ManholeKind.OUTFALL);
      openings.forEach(Opening::apply);
      return List.of();
    };
  }

  private Operation demote(Manhole outfall) throws Refusal {
    if (draft.layout().getManholes().stream().filter(Draft::isOutfall).count() == 1) {
      throw new Refusal("A plan needs an outfall. Add another first.");
    }
    return plainly(outfall, Literals.MANHOLE__KIND, ManholeKind.MANHOLE);
  }

  private Operation rename(Identified object, String id) throws Refusal {
    if (!id.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]*")) {
      throw new Refusal(
          "An id starts with a letter or a digit, and holds only those, '-', '_' and '.'.");
    }
    for (Identified other : Selections.only(Identified.class, draft.layout().eContents())) {
      if (other != object && other.getId().equalsIgnoreCase(id)) {
        throw new Refusal("The id %s is in use.", other.getId());
      }
    }
    return new Annotation(() -> object.setId(id));
  }

  private static Operation plainly(EObject object, EAttribute attribute, @Nullable Object value) {
    return () -> {
      object.eSet(attribute, value);
      return List.of();
    };
  }
}
