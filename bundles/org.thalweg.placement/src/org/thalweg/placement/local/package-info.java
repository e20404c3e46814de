/** The built-in local placement solvers. */
@NonNullByDefault
package org.thalweg.placement.local;

import org.eclipse.jdt.annotation.NonNullByDefault;
