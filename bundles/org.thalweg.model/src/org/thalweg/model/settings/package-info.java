/** The settings that an extension declares, and the values that it is then given. */
@NonNullByDefault
package org.thalweg.model.settings;

import org.eclipse.jdt.annotation.NonNullByDefault;
