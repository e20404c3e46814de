/** Existing networks: importing one, and sizing it again. */
@NonNullByDefault
package org.thalweg.workbench.existing;

import org.eclipse.jdt.annotation.NonNullByDefault;
