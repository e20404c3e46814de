/** The built-in edge selectors and iteration selectors. */
@NonNullByDefault
package org.thalweg.edgeselection;

import org.eclipse.jdt.annotation.NonNullByDefault;
