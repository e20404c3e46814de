/** Prepares roads for local placement, and tabulates what each costs between its candidates. */
@NonNullByDefault
package org.thalweg.planning.routing;

import org.eclipse.jdt.annotation.NonNullByDefault;
