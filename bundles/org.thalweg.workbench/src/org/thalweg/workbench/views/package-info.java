/** What the views beside the plan share: following a document, units, order and colours. */
@NonNullByDefault
package org.thalweg.workbench.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
