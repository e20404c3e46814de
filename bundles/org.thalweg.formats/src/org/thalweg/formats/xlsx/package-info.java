/** Writes a plan's schedules as a workbook. */
@NonNullByDefault
package org.thalweg.formats.xlsx;

import org.eclipse.jdt.annotation.NonNullByDefault;
