/** Keeps what is read from one file within a small heap. */
@NonNullByDefault
package org.thalweg.formats.limits;

import org.eclipse.jdt.annotation.NonNullByDefault;
