/** What solvers of every stage share: their context, their outcome, and points in the plane. */
@NonNullByDefault
package org.thalweg.planning;

import org.eclipse.jdt.annotation.NonNullByDefault;
