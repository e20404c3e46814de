/** The text format of curb lines and arcs. */
@NonNullByDefault
package org.thalweg.formats.curbtext;

import org.eclipse.jdt.annotation.NonNullByDefault;
