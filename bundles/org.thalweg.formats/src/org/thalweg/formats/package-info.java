/** Thalweg formats. */
@NonNullByDefault
package org.thalweg.formats;

import org.eclipse.jdt.annotation.NonNullByDefault;
