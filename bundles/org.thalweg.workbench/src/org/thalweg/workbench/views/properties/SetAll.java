package org.thalweg.workbench.views.properties;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.commands.Command;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.editor.commands.Edit;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Alternative;
import org.thalweg.model.io.InputException;

/**
 * Gives many objects one figure in one step of undo. The first takes it by the editor's own edit,
 * which checks it and outdates the design; an edit each would copy the design once for each.
 */
final class SetAll extends Command {
  private final PlanDocument document;
  private final Alternative alternative;
  private final Edit first;
  private final List<? extends EObject> others;
  private final EAttribute attribute;
  private final List<@Nullable Object> otherValues = new ArrayList<>();

  private SetAll(
      PlanDocument document,
      Edit first,
      List<? extends EObject> others,
      EAttribute attribute,
      double value) {
    super("Change " + (others.size() + 1) + " Objects");
    this.document = document;
    this.alternative = document.alternative().orElseThrow();
    this.first = first;
    this.others = others;
    this.attribute = attribute;
    others.forEach(other -> otherValues.add(value));
  }

  /** For several objects, the attribute must be one whose change moves nothing. */
  static Command of(
      PlanDocument document, List<? extends EObject> objects, EAttribute attribute, double value)
      throws InputException {
    Edit first = Sheet.allowed(document.edits().set(objects.get(0), attribute, value));
    return objects.size() == 1
        ? first
        : new SetAll(document, first, objects.subList(1, objects.size()), attribute, value);
  }

  @Override
  public void execute() {
    exchange();
    first.execute();
  }

  @Override
  public void undo() {
    first.undo();
    exchange();
    document.show(alternative);
  }

  @Override
  public void redo() {
    exchange();
    first.redo();
    document.show(alternative);
  }

  private void exchange() {
    for (int i = 0; i < others.size(); i++) {
      EObject other = others.get(i);
      other.eSet(attribute, otherValues.set(i, other.eGet(attribute)));
    }
  }
}
