/** Draws a plan as a set of sheets: key plan, plans with profiles, and design basis. */
@NonNullByDefault
package org.thalweg.formats.pdf;

import org.eclipse.jdt.annotation.NonNullByDefault;
