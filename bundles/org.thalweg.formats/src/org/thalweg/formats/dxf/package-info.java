/** AutoCAD's drawing exchange format. */
@NonNullByDefault
package org.thalweg.formats.dxf;

import org.eclipse.jdt.annotation.NonNullByDefault;
