/** What all parts of the workbench share: icons, prompts and waiting for slow work. */
@NonNullByDefault
package org.thalweg.workbench.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
