/** A site that is open for editing, and the state that its canvases and views share. */
@NonNullByDefault
package org.thalweg.editor.document;

import org.eclipse.jdt.annotation.NonNullByDefault;
