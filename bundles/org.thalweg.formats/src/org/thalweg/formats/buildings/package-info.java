/** Reads buildings, parcels, point loads and land uses as a site's loads. */
@NonNullByDefault
package org.thalweg.formats.buildings;

import org.eclipse.jdt.annotation.NonNullByDefault;
