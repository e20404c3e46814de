/** Imports obstacles, and plans a second sewer system around the one being shown. */
@NonNullByDefault
package org.thalweg.workbench.systems;

import org.eclipse.jdt.annotation.NonNullByDefault;
