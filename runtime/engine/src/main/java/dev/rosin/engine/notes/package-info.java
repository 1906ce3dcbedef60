/**
 * The ends of note cables: MIDI's notes on their way into the graph, and the graph's on their way to voices and to
 * MIDI.
 */
@NullMarked
package dev.rosin.engine.notes;

import org.jspecify.annotations.NullMarked;
