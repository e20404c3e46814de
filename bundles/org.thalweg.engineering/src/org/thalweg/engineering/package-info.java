/** Rule sets: the limits, hydraulics, loads and prices that a plan is made and judged by. */
@NonNullByDefault
package org.thalweg.engineering;

import org.eclipse.jdt.annotation.NonNullByDefault;
