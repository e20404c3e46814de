/**
 * The plan as a drawing to scale. Lengths on the sheet are in units of a quarter of a millimetre,
 * with y down.
 */
@NonNullByDefault
package org.thalweg.formats.svg;

import org.eclipse.jdt.annotation.NonNullByDefault;
