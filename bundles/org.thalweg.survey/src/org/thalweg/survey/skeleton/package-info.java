/** From the corridor to its intersections and roads, by way of the medial axis. */
@NonNullByDefault
package org.thalweg.survey.skeleton;

import org.eclipse.jdt.annotation.NonNullByDefault;
