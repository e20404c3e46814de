/** The API of global placement: choosing one manhole position in each intersection. */
@NonNullByDefault
package org.thalweg.planning.global;

import org.eclipse.jdt.annotation.NonNullByDefault;
