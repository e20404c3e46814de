package org.thalweg.planning.local;

import java.util.Optional;

/** The pipelines from one source to every place further along a conduit. Immutable. */
public interface Sweep {
  /** A pipeline that the problem {@linkplain LocalProblem#allows allows}, if one was found. */
  Optional<Pipeline> pipelineTo(Place target);

  /**
   * A pipeline with as many manholes as {@link #pipelineTo} gives, which need not be as short or as
   * evenly spaced. Cost tables ask for hundreds of drafts a road, and finish only those they use.
   */
  default Optional<Pipeline> draftTo(Place target) {
    return pipelineTo(target);
  }
}
