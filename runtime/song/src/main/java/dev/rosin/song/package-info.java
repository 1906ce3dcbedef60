/** MIDI messages, and songs made of them, with times in seconds. It knows nothing of files or of sound. */
@NullMarked
package dev.rosin.song;

import org.jspecify.annotations.NullMarked;
