/** Edge selection: which way each road drains, and where the others are cut. */
@NonNullByDefault
package org.thalweg.planning.edges;

import org.eclipse.jdt.annotation.NonNullByDefault;
