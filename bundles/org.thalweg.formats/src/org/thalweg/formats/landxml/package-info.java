/** LandXML, versions 1.0 to 1.2. */
@NonNullByDefault
package org.thalweg.formats.landxml;

import org.eclipse.jdt.annotation.NonNullByDefault;
