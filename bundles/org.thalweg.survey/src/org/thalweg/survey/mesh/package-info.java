/** A constrained Delaunay triangulation in plain arrays. */
@NonNullByDefault
package org.thalweg.survey.mesh;

import org.eclipse.jdt.annotation.NonNullByDefault;
