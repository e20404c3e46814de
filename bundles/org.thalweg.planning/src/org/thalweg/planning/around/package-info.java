/** Keeps a layout clear of utilities, no-dig areas and the sewers that were planned before it. */
@NonNullByDefault
package org.thalweg.planning.around;

import org.eclipse.jdt.annotation.NonNullByDefault;
