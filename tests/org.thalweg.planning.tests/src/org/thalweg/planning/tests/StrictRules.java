package org.thalweg.planning.tests;

import java.util.Set;
import org.thalweg.engineering.DropStructures;
import org.thalweg.engineering.Limit;
import org.thalweg.engineering.Peaking;
import org.thalweg.engineering.ReferenceRules;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSetProvider;
import org.thalweg.engineering.SanitaryLoads;

/** Rules under which a pipe's price depends on its direction and on the ground along it. */
public final class StrictRules implements RuleSetProvider {
  @Override
  public void define(RuleSet.Builder rules) {
    new ReferenceRules().define(rules);
    rules
        .maxSpacing(120)
        .maxDepth(4.5)
        .coversWholePipe(true)
        .allowsOversizing(false)
        .dropAtTurn(20, 0.15)
        .dropStructures(new DropStructures(0.6, 3000))
        .maxTurn(60)
        .advisory(Set.of(Limit.TURN, Limit.MAX_VELOCITY))
        .loads(
            new SanitaryLoads()
                .peoplePerMetre(1)
                .flowPerPerson(4e-6)
                .peaking(Peaking.HARMON)
                .build());
  }
}
