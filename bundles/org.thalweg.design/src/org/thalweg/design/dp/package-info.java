/** The design solver {@code dp}: dynamic programming over Pareto fronts of cost and level. */
@NonNullByDefault
package org.thalweg.design.dp;

import org.eclipse.jdt.annotation.NonNullByDefault;
