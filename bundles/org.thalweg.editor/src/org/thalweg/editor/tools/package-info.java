/** What the mouse and the keys do on the canvas. */
@NonNullByDefault
package org.thalweg.editor.tools;

import org.eclipse.jdt.annotation.NonNullByDefault;
