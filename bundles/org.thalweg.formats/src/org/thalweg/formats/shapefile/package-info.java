/** Esri shapefiles, loose or zipped. */
@NonNullByDefault
package org.thalweg.formats.shapefile;

import org.eclipse.jdt.annotation.NonNullByDefault;
