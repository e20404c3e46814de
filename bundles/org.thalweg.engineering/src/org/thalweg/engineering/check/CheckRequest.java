package org.thalweg.engineering.check;

import org.thalweg.engineering.RuleSet;
import org.thalweg.model.Alternative;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.Site;
import org.thalweg.model.query.Ground;
import org.thalweg.model.query.Network;
import org.thalweg.model.settings.Settings;

/**
 * What a {@link RuleCheck} is given, and where it reports. A message is a sentence that names the
 * object, the actual value and the limit, in the units of the rules. Clients do not implement this.
 */
public interface CheckRequest {
  /**
   * A copy of the site. Of its alternatives it has the other sewer systems in the plan's streets,
   * but not the plan's rivals. The terrain's points and heights are the user's own: never change
   * them in place.
   */
  Site site();

  /** A copy of the plan. It may not be among the site's alternatives. */
  Alternative alternative();

  /** How the plan's pipes join, and their sizes and levels. */
  Network network();

  RuleSet rules();

  /** The levels of the site's terrain. Making them may take a while, so ask once in a check. */
  Ground ground();

  /** The values of the settings that the check declares. */
  Settings settings();

  void report(Manhole manhole, String message);

  void report(Pipe pipe, String message);

  /** Reports a breach by the plan as a whole. */
  void report(String message);
}
