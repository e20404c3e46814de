/** The plans that are compared, and whether they can be. */
@NonNullByDefault
package org.thalweg.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
