/** What differs between two plans, matched by place since ids differ between runs. */
@NonNullByDefault
package org.thalweg.compare.diff;

import org.eclipse.jdt.annotation.NonNullByDefault;
