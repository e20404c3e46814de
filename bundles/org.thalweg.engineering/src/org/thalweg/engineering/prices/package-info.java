/** Prices by bands of diameter and depth. */
@NonNullByDefault
package org.thalweg.engineering.prices;

import org.eclipse.jdt.annotation.NonNullByDefault;
