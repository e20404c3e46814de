/** The application: its workspace, window, perspective and themes. */
@NonNullByDefault
package org.thalweg.workbench.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
