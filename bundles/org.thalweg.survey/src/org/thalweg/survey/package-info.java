/** Finds the roads and intersections of a street drawing, and the ground levels of a terrain. */
@NonNullByDefault
package org.thalweg.survey;

import org.eclipse.jdt.annotation.NonNullByDefault;
