/**
 * Steps through a song, and has each scheduler's planner turn its messages into plans. Nothing here hears any audio, so
 * it can work ahead on another thread.
 */
@NullMarked
package dev.rosin.engine.sequencer;

import org.jspecify.annotations.NullMarked;
