/** Thalweg workbench. */
@NonNullByDefault
package org.thalweg.workbench;

import org.eclipse.jdt.annotation.NonNullByDefault;
