/** Managing the alternatives of a file, and generating several in one go. */
@NonNullByDefault
package org.thalweg.workbench.alternatives;

import org.eclipse.jdt.annotation.NonNullByDefault;
