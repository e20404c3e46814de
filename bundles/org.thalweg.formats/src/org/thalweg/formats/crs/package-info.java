/** Coordinate systems, and the conversion of a file's coordinates to the metric plane. */
@NonNullByDefault
package org.thalweg.formats.crs;

import org.eclipse.jdt.annotation.NonNullByDefault;
