/** What the readers of GIS layers share. */
@NonNullByDefault
package org.thalweg.formats.vector;

import org.eclipse.jdt.annotation.NonNullByDefault;
