/** The levels and contours of each kind of terrain. */
@NonNullByDefault
package org.thalweg.model.terrain;

import org.eclipse.jdt.annotation.NonNullByDefault;
