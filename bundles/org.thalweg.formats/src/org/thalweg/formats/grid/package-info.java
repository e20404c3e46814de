/** Grids of heights. */
@NonNullByDefault
package org.thalweg.formats.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
