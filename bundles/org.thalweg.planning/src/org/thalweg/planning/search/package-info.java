/** Prices layouts, and changes them move by move, for the edge selectors. */
@NonNullByDefault
package org.thalweg.planning.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
