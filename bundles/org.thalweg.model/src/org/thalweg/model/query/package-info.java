/** Questions that many bundles ask of the model. */
@NonNullByDefault
package org.thalweg.model.query;

import org.eclipse.jdt.annotation.NonNullByDefault;
