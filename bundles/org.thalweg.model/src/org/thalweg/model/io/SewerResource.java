package org.thalweg.model.io;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.model.Alternative;
import org.thalweg.model.Identified;

/**
 * XMI whose references are ids, such as {@code J4} or {@code A1/MH12}, and not positions in lists.
 * Inserting a manhole therefore changes only the lines that speak of it.
 */
final class SewerResource extends XMIResourceImpl {
  private final Map<String, @Nullable EObject> byFragment = new HashMap<>();

  SewerResource() {
    super(URI.createURI("site.sewer"));
  }

  @Override
  public String getURIFragment(@Nullable EObject object) {
    return object instanceof Identified named ? fragment(named) : super.getURIFragment(object);
  }

  /** Called only once the whole file is read, since references are deferred. */
  @Override
  public @Nullable EObject getEObject(@Nullable String fragment) {
    if (byFragment.isEmpty()) {
      for (Iterator<EObject> all = getAllContents(); all.hasNext(); ) {
        if (all.next() instanceof Identified named) {
          byFragment.put(fragment(named), named);
        }
      }
    }
    return byFragment.get(fragment);
  }

  static String fragment(Identified object) {
    for (EObject owner = object.eContainer(); owner != null; owner = owner.eContainer()) {
      if (owner instanceof Alternative alternative) {
        return escape(alternative.getId()) + "/" + escape(object.getId());
      }
    }
    return escape(object.getId());
  }

  /** Spaces, colons and hashes all have a meaning in an XMI reference. */
  private static String escape(@Nullable String id) {
    StringBuilder escaped = new StringBuilder();
    for (char letter : String.valueOf(id).toCharArray()) {
      if (Character.isLetterOrDigit(letter) || "-_.".indexOf(letter) >= 0) {
        escaped.append(letter);
      } else {
        escaped.append('%').append(String.format("%04X", (int) letter));
      }
    }
    return escaped.toString();
  }
}
