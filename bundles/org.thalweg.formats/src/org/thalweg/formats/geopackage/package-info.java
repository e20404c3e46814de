/** The feature tables of OGC GeoPackages. */
@NonNullByDefault
package org.thalweg.formats.geopackage;

import org.eclipse.jdt.annotation.NonNullByDefault;
