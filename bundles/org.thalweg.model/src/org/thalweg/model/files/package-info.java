/** What the readers and writers of files share. */
@NonNullByDefault
package org.thalweg.model.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
