/** The ids of new manholes, pipes, cuts and alternatives. */
@NonNullByDefault
package org.thalweg.model.ids;

import org.eclipse.jdt.annotation.NonNullByDefault;
