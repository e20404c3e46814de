package org.thalweg.editor.commands;

import java.util.Optional;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.query.Ground;

/** What edits act on. Each answer is that of the moment. */
public interface EditScope {
  Site site();

  /** The alternative being shown; empty while the site has none. */
  Optional<Alternative> alternative();

  Ground ground();

  Limits limits();
}
