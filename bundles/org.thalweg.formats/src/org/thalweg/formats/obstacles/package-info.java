/** Reads existing utilities and no-dig areas from any vector file. */
@NonNullByDefault
package org.thalweg.formats.obstacles;

import org.eclipse.jdt.annotation.NonNullByDefault;
