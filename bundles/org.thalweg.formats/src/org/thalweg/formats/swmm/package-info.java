/** The input files of SWMM 5, written and read. */
@NonNullByDefault
package org.thalweg.formats.swmm;

import org.eclipse.jdt.annotation.NonNullByDefault;
