/** The folder of a user's plug-ins, and their way into the running product. */
@NonNullByDefault
package org.thalweg.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
