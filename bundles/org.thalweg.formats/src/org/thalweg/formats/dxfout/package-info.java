/** Writes a plan as a CAD drawing. */
@NonNullByDefault
package org.thalweg.formats.dxfout;

import org.eclipse.jdt.annotation.NonNullByDefault;
