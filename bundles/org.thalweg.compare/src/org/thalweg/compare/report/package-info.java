/** A comparison as text, CSV, JSON and an HTML report. */
@NonNullByDefault
package org.thalweg.compare.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
