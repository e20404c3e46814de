/** The design stage: a size and two invert levels for each pipe of a given layout. */
@NonNullByDefault
package org.thalweg.planning.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
