/** The plan as tables. */
@NonNullByDefault
package org.thalweg.formats.csv;

import org.eclipse.jdt.annotation.NonNullByDefault;
