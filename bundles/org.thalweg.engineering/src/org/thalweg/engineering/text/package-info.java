/** Writes quantities as they read in messages. */
@NonNullByDefault
package org.thalweg.engineering.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
