/** The New Project wizard. */
@NonNullByDefault
package org.thalweg.workbench.wizard;

import org.eclipse.jdt.annotation.NonNullByDefault;
