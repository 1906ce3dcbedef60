/** Runs a whole program: its sections in order for each block, or a song from start to end. */
@NullMarked
package dev.rosin.engine.process;

import org.jspecify.annotations.NullMarked;
