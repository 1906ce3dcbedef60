/** The panel to play from: the patch's name and description, its macros and its presets. */
@NullMarked
package dev.rosin.editor.panel;

import org.jspecify.annotations.NullMarked;
