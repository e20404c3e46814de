/** Joins outfalls and locks to a neighborhood, and finds the streets that can drain. */
@NonNullByDefault
package org.thalweg.planning.streets;

import org.eclipse.jdt.annotation.NonNullByDefault;
