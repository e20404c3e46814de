/** The dialog that lists, installs and removes plug-ins. */
@NonNullByDefault
package org.thalweg.workbench.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
