/** Thalweg plan editor. */
@NonNullByDefault
package org.thalweg.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
