/** Rosin inside another program: load a patch, send MIDI, pull audio. Later releases keep all of this package. */
@NullMarked
package dev.rosin.embed;

import org.jspecify.annotations.NullMarked;
