/** Reads and writes audio files. Nothing here runs on the audio thread. */
@NullMarked
package dev.rosin.formats.audio;

import org.jspecify.annotations.NullMarked;
