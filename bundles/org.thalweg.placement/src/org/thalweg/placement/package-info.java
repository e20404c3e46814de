/** Thalweg placement solvers. */
@NonNullByDefault
package org.thalweg.placement;

import org.eclipse.jdt.annotation.NonNullByDefault;
