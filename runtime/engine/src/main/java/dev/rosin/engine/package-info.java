/**
 * The engine turns a program and events into samples, one block of 64 frames after another. It knows nothing of Felix,
 * files or devices and, once made, does not allocate. Start at {@code process.PatchProcessor}; this package has only
 * what the others share.
 */
@NullMarked
package dev.rosin.engine;

import org.jspecify.annotations.NullMarked;
