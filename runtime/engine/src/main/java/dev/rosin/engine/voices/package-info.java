/**
 * Plays one scheduler's plans: it gives each note a lane, renders the lanes, and stops those that are silent or have
 * run away. Start at {@link dev.rosin.engine.voices.VoicePool}.
 */
@NullMarked
package dev.rosin.engine.voices;

import org.jspecify.annotations.NullMarked;
