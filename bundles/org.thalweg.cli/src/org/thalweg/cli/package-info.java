/** Thalweg command line. */
@NonNullByDefault
package org.thalweg.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
