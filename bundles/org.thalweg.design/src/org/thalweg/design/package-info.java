/** Thalweg design solvers. */
@NonNullByDefault
package org.thalweg.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
