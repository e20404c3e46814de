/** The project explorer, and what it does to projects and their files. */
@NonNullByDefault
package org.thalweg.workbench.explorer;

import org.eclipse.jdt.annotation.NonNullByDefault;
