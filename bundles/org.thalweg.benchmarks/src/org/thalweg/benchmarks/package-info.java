/** The rule sets of published design problems, contributed as any plug-in would contribute them. */
@NonNullByDefault
package org.thalweg.benchmarks;

import org.eclipse.jdt.annotation.NonNullByDefault;
