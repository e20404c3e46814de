/** GeoTIFF elevation models, read a window at a time. */
@NonNullByDefault
package org.thalweg.formats.geotiff;

import org.eclipse.jdt.annotation.NonNullByDefault;
