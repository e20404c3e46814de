/** What a plug-in needs to add a file format: see the extension points importers and exporters. */
@NonNullByDefault
package org.thalweg.formats;

import org.eclipse.jdt.annotation.NonNullByDefault;
