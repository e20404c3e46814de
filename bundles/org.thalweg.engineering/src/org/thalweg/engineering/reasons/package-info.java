/** Says in words which rule governs the size, slope and level of a pipe. */
@NonNullByDefault
package org.thalweg.engineering.reasons;

import org.eclipse.jdt.annotation.NonNullByDefault;
