/** The units in which figures are shown to users and typed by them. All else works in SI. */
@NonNullByDefault
package org.thalweg.engineering.units;

import org.eclipse.jdt.annotation.NonNullByDefault;
