/** Running the solvers from the workbench, on request and after each edit. */
@NonNullByDefault
package org.thalweg.workbench.solving;

import org.eclipse.jdt.annotation.NonNullByDefault;
