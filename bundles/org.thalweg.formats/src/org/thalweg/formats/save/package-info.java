/** The installed exporters. */
@NonNullByDefault
package org.thalweg.formats.save;

import org.eclipse.jdt.annotation.NonNullByDefault;
