/** Reads tables of survey points. */
@NonNullByDefault
package org.thalweg.formats.points;

import org.eclipse.jdt.annotation.NonNullByDefault;
