/** Design as a mathematical programme (O'Connell, section 6.3), solved by OR-Tools. */
@NonNullByDefault
package org.thalweg.design.mip;

import org.eclipse.jdt.annotation.NonNullByDefault;
