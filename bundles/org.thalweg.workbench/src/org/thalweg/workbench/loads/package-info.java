/** Adds buildings, point loads and land uses to a site, and removes them. */
@NonNullByDefault
package org.thalweg.workbench.loads;

import org.eclipse.jdt.annotation.NonNullByDefault;
