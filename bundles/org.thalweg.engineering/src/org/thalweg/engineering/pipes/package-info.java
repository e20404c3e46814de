/** Judges and explains single pipes from plain numbers, whether or not they belong to a site. */
@NonNullByDefault
package org.thalweg.engineering.pipes;

import org.eclipse.jdt.annotation.NonNullByDefault;
