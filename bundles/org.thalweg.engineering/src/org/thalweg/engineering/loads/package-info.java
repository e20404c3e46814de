/** Shares a site's buildings, point loads and land among pipes, and adds the loads up. */
@NonNullByDefault
package org.thalweg.engineering.loads;

import org.eclipse.jdt.annotation.NonNullByDefault;
