/** The cost models, load models and rule checks that plug-ins add to any rule set. */
@NonNullByDefault
package org.thalweg.engineering.extensions;

import org.eclipse.jdt.annotation.NonNullByDefault;
