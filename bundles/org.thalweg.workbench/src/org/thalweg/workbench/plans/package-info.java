/** The editor part for plans, with its commands and its status line. */
@NonNullByDefault
package org.thalweg.workbench.plans;

import org.eclipse.jdt.annotation.NonNullByDefault;
