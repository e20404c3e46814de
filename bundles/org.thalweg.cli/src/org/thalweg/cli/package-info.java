/**
 * The command line. Results go to standard output; progress, warnings and errors to standard error.
 */
@NonNullByDefault
package org.thalweg.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
