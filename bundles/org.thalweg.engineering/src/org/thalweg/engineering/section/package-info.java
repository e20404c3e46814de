/** Routes through a network, unrolled into long sections for the screen and for paper. */
@NonNullByDefault
package org.thalweg.engineering.section;

import org.eclipse.jdt.annotation.NonNullByDefault;
