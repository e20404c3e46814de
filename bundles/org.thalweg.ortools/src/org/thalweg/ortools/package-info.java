/** Loads the native library of OR-Tools, and lets its solvers be stopped. */
@NonNullByDefault
package org.thalweg.ortools;

import org.eclipse.jdt.annotation.NonNullByDefault;
