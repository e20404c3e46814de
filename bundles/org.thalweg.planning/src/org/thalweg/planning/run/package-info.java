/** Finds the installed solvers and runs them, from streets to a checked plan. */
@NonNullByDefault
package org.thalweg.planning.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
