/**
 * All that a module author sees. A module does not process audio: it describes its processing, once, as a graph of
 * {@link dev.rosin.api.Signal} expressions, and Rosin compiles the whole patch into scalar and SIMD code.
 *
 * <p>Start at {@link dev.rosin.api.ModuleType}. A bundle implements that, or {@link dev.rosin.api.Looper}, which
 * extends it. Rosin implements the other interfaces.
 */
@NullMarked
package dev.rosin.api;

import org.jspecify.annotations.NullMarked;
