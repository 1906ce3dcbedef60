/** Players of recordings: SFZ and SoundFont instruments, and clouds of grains. */
@NullMarked
package dev.rosin.modules.samplers;

import org.jspecify.annotations.NullMarked;
