/** The pictures that modules declare: asking for them, drawing them, and dragging their handles. */
@NullMarked
package dev.rosin.editor.plot;

import org.jspecify.annotations.NullMarked;
