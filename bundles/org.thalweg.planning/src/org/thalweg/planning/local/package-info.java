/** The API of local placement: the manholes of one pipeline along one road. */
@NonNullByDefault
package org.thalweg.planning.local;

import org.eclipse.jdt.annotation.NonNullByDefault;
