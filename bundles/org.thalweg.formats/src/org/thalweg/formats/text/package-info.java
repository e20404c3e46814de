/** Text and numbers, as people save them and as we write them. */
@NonNullByDefault
package org.thalweg.formats.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
