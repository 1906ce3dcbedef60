/**
 * Puts a running {@link dev.rosin.app.Rosin} together from the host, the add-ons, the files and the engine. The
 * commands, the editor and the embedding facade all start here.
 */
@NullMarked
package dev.rosin.app;

import org.jspecify.annotations.NullMarked;
