/** What the canvas paints, and the transform from the world to the screen. */
@NonNullByDefault
package org.thalweg.editor.figures;

import org.eclipse.jdt.annotation.NonNullByDefault;
