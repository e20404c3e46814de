/** Where a line lies in the road, as the checker and the editor both measure it. */
@NonNullByDefault
package org.thalweg.engineering.roads;

import org.eclipse.jdt.annotation.NonNullByDefault;
