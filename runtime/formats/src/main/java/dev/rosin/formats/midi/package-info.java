/** Reads standard MIDI files into songs. */
@NullMarked
package dev.rosin.formats.midi;

import org.jspecify.annotations.NullMarked;
