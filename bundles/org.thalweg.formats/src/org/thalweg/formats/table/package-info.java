/** Reads tables as people save them: delimited text and XLSX workbooks. */
@NonNullByDefault
package org.thalweg.formats.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
