/** Thalweg planning. */
@NonNullByDefault
package org.thalweg.planning;

import org.eclipse.jdt.annotation.NonNullByDefault;
