/** The figures of several plans, and their differences from a baseline. */
@NonNullByDefault
package org.thalweg.compare.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
