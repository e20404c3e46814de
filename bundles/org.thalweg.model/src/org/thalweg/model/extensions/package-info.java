/** What all the extension points share. */
@NonNullByDefault
package org.thalweg.model.extensions;

import org.eclipse.jdt.annotation.NonNullByDefault;
