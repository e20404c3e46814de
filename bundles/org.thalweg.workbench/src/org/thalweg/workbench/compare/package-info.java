/** The editor that shows two to four alternatives side by side. */
@NonNullByDefault
package org.thalweg.workbench.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
