/** The tables of manholes, pipes and problems. */
@NonNullByDefault
package org.thalweg.workbench.views.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
