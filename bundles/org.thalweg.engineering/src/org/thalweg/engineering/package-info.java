/** Thalweg engineering. */
@NonNullByDefault
package org.thalweg.engineering;

import org.eclipse.jdt.annotation.NonNullByDefault;
