/** Thalweg edge selectors. */
@NonNullByDefault
package org.thalweg.edgeselection;

import org.eclipse.jdt.annotation.NonNullByDefault;
