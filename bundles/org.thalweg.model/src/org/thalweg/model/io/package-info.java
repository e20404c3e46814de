/** Reads and writes files without losing any. */
@NonNullByDefault
package org.thalweg.model.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
