/** Judges and explains plans. It shares no feasibility logic with any solver. */
@NonNullByDefault
package org.thalweg.engineering.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
