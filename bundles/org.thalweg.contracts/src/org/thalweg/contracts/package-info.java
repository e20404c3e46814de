/** JUnit tests that the author of a plug-in inherits. Later releases may add tests to them. */
@NonNullByDefault
package org.thalweg.contracts;

import org.eclipse.jdt.annotation.NonNullByDefault;
