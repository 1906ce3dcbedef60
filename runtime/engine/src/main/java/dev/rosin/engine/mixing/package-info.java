/** Each MIDI channel's gains, and the sum of the voices in a fixed order. */
@NullMarked
package dev.rosin.engine.mixing;

import org.jspecify.annotations.NullMarked;
