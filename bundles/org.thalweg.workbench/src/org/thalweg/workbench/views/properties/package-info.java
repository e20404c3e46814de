/** The editable properties of the selection. */
@NonNullByDefault
package org.thalweg.workbench.views.properties;

import org.eclipse.jdt.annotation.NonNullByDefault;
