/** What commands report about their rules. */
@NonNullByDefault
package org.thalweg.cli.rules;

import org.eclipse.jdt.annotation.NonNullByDefault;
