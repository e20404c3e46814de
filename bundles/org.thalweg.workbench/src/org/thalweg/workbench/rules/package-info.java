/** Rule files in the workbench: making, editing and choosing them. */
@NonNullByDefault
package org.thalweg.workbench.rules;

import org.eclipse.jdt.annotation.NonNullByDefault;
