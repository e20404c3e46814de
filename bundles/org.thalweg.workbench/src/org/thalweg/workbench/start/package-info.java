/** The start page and the example. */
@NonNullByDefault
package org.thalweg.workbench.start;

import org.eclipse.jdt.annotation.NonNullByDefault;
