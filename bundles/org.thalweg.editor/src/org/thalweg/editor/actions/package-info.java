/** The menu and keyboard route to everything that the canvas can do. */
@NonNullByDefault
package org.thalweg.editor.actions;

import org.eclipse.jdt.annotation.NonNullByDefault;
