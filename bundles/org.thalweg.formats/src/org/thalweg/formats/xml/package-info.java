/** Reads XML as a stream, without DTDs or entities. */
@NonNullByDefault
package org.thalweg.formats.xml;

import org.eclipse.jdt.annotation.NonNullByDefault;
