/** The controllers that tie manholes, pipes and cuts to their figures. */
@NonNullByDefault
package org.thalweg.editor.editparts;

import org.eclipse.jdt.annotation.NonNullByDefault;
