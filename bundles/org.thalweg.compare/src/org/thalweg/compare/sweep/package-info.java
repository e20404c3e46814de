/** Makes a set of alternatives in one go. */
@NonNullByDefault
package org.thalweg.compare.sweep;

import org.eclipse.jdt.annotation.NonNullByDefault;
