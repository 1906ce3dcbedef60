/** Audio and MIDI devices: JACK, Java Sound, and a clock with no sound. It knows nothing of patches. */
@NullMarked
package dev.rosin.device;

import org.jspecify.annotations.NullMarked;
