/** The tables that {@code thalweg design} reads and writes. */
@NonNullByDefault
package org.thalweg.cli.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
