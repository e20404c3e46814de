/** Triangulations of points, which terrain and the survey of roads share. */
@NonNullByDefault
package org.thalweg.model.mesh;

import org.eclipse.jdt.annotation.NonNullByDefault;
