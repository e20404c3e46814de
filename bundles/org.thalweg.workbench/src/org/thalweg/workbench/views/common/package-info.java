/** What views and dialogs share: units, order, phrases, colours and small widgets. */
@NonNullByDefault
package org.thalweg.workbench.views.common;

import org.eclipse.jdt.annotation.NonNullByDefault;
