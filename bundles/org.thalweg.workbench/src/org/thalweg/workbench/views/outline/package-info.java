/** The plan as a tree of outfalls and branches. */
@NonNullByDefault
package org.thalweg.workbench.views.outline;

import org.eclipse.jdt.annotation.NonNullByDefault;
