/** GeoJSON, with or without the older crs member. */
@NonNullByDefault
package org.thalweg.formats.geojson;

import org.eclipse.jdt.annotation.NonNullByDefault;
