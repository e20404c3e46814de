/** From curbs, road polygons or centrelines to the area where pipes may lie. */
@NonNullByDefault
package org.thalweg.survey.corridor;

import org.eclipse.jdt.annotation.NonNullByDefault;
