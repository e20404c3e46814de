/** From a street file and a terrain file to a drawing and a terrain in one metric plane. */
@NonNullByDefault
package org.thalweg.formats.load;

import org.eclipse.jdt.annotation.NonNullByDefault;
