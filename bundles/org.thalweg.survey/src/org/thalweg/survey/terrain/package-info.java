/** Interpolation of ground levels. */
@NonNullByDefault
package org.thalweg.survey.terrain;

import org.eclipse.jdt.annotation.NonNullByDefault;
