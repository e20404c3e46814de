/** Every change to a site, each as one undoable command. Nothing here touches a widget. */
@NonNullByDefault
package org.thalweg.editor.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
