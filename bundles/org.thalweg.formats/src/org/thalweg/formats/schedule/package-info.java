/** What the deliverables say of a plan, as tables that a workbook or a sheet can show. */
@NonNullByDefault
package org.thalweg.formats.schedule;

import org.eclipse.jdt.annotation.NonNullByDefault;
