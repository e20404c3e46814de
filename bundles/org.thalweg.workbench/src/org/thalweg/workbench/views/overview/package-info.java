/** A small map of the whole site. */
@NonNullByDefault
package org.thalweg.workbench.views.overview;

import org.eclipse.jdt.annotation.NonNullByDefault;
