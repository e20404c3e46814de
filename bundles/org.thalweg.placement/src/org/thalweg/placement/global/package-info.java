/** The built-in solvers of global placement. */
@NonNullByDefault
package org.thalweg.placement.global;

import org.eclipse.jdt.annotation.NonNullByDefault;
