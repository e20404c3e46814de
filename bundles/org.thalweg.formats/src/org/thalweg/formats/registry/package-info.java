/**
 * The formats that are installed, read from the extension registry without loading their classes.
 */
@NonNullByDefault
package org.thalweg.formats.registry;

import org.eclipse.jdt.annotation.NonNullByDefault;
