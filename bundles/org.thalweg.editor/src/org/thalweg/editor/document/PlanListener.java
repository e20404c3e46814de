package org.thalweg.editor.document;

import org.locationtech.jts.geom.Envelope;

/** Hears of what happens in a {@link PlanDocument}, on the UI thread. */
public interface PlanListener {
  /**
   * Something in the model has changed (an edit, undo, redo or re-design), or another alternative
   * is shown. Read again whatever you show.
   */
  default void planChanged() {}

  default void selectionChanged() {}

  /** The document was saved. Every other change of its dirty state comes with a changed plan. */
  default void saved() {}

  /** The user wants to see this part of the world, which may be a single point. */
  default void revealRequested(Envelope area) {}

  /** A line for the status bar: a hint, or the reason for a refusal. Empty clears it. */
  default void messageShown(String message, boolean refusal) {}
}
