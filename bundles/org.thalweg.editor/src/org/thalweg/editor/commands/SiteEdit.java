package org.thalweg.editor.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.model.Alternative;

/** Gives new values to features outside any layout. Undo and redo exchange them for the old. */
final class SiteEdit extends Edit {
  private final List<Exchange> exchanges = new ArrayList<>();
  private final List<Alternative> shown;

  /** Of the given alternatives, the first that is in the site afterwards is shown. */
  SiteEdit(String label, Alternative... shown) {
    super(label);
    this.shown = List.of(shown);
  }

  SiteEdit set(EObject owner, EStructuralFeature feature, @Nullable Object value) {
    exchanges.add(new Exchange(owner, feature, value));
    return this;
  }

  @Override
  public Optional<Alternative> affected() {
    return shown.stream().filter(alternative -> alternative.eContainer() != null).findFirst();
  }

  @Override
  public void execute() {
    exchanges.forEach(Exchange::run);
  }

  @Override
  public void undo() {
    execute();
  }

  /** One feature, and the value that it does not have at present. */
  private static final class Exchange {
    private final EObject owner;
    private final EStructuralFeature feature;
    private @Nullable Object other;

    Exchange(EObject owner, EStructuralFeature feature, @Nullable Object other) {
      this.owner = owner;
      this.feature = feature;
      this.other = other;
    }

    void run() {
      Object value = owner.eGet(feature);
      Object kept = value instanceof List<?> list ? List.copyOf(list) : value;
      owner.eSet(feature, other);
      other = kept;
    }
  }
}
