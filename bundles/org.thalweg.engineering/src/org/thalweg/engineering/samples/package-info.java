/** Rule sets that only the extension registry names. */
@NonNullByDefault
package org.thalweg.engineering.samples;

import org.eclipse.jdt.annotation.NonNullByDefault;
