/** Existing networks, and what the formats that carry networks share. */
@NonNullByDefault
package org.thalweg.formats.network;

import org.eclipse.jdt.annotation.NonNullByDefault;
