/** Thalweg survey. */
@NonNullByDefault
package org.thalweg.survey;

import org.eclipse.jdt.annotation.NonNullByDefault;
