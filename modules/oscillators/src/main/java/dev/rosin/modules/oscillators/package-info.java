/** Oscillators that do not alias: the classic waves, wavetables and sums of sines. */
@NullMarked
package dev.rosin.modules.oscillators;

import org.jspecify.annotations.NullMarked;
