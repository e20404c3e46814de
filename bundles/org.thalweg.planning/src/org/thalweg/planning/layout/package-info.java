/** Turns a drainage into manholes and pipes. */
@NonNullByDefault
package org.thalweg.planning.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
