/** Opening and saving files so that no work is lost, whatever their kind. */
@NonNullByDefault
package org.thalweg.workbench.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
