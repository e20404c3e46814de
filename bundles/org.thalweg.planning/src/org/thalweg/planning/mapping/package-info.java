/** Converts between the model and the immutable problems and solutions of the solvers. */
@NonNullByDefault
package org.thalweg.planning.mapping;

import org.eclipse.jdt.annotation.NonNullByDefault;
