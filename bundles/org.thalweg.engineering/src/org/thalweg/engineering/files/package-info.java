/** Rule sets as text files: the format, its keys, and the templates. */
@NonNullByDefault
package org.thalweg.engineering.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
