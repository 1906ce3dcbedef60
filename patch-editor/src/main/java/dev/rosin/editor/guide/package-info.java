/** What leads a newcomer on: the patches to start from, the tour, and hints at what a patch does unasked. */
@NullMarked
package dev.rosin.editor.guide;

import org.jspecify.annotations.NullMarked;
