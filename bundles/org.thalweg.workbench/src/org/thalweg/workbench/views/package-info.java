/** How a view follows the active document. The views themselves are in the packages below. */
@NonNullByDefault
package org.thalweg.workbench.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
