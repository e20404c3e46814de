/** The long section of a run of pipes. */
@NonNullByDefault
package org.thalweg.workbench.views.profile;

import org.eclipse.jdt.annotation.NonNullByDefault;
