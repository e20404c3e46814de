/** What already lies in the ground where a plan goes: utilities, other sewers, no-dig areas. */
@NonNullByDefault
package org.thalweg.engineering.underground;

import org.eclipse.jdt.annotation.NonNullByDefault;
