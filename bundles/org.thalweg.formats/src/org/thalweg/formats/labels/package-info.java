/** Finds room for labels on a drawing, whose units are a quarter of a millimetre with y down. */
@NonNullByDefault
package org.thalweg.formats.labels;

import org.eclipse.jdt.annotation.NonNullByDefault;
