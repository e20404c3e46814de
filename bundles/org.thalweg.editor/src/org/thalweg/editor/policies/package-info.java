/** Turns the requests of tools into commands. */
@NonNullByDefault
package org.thalweg.editor.policies;

import org.eclipse.jdt.annotation.NonNullByDefault;
