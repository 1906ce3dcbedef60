/**
 * Chooses between scalar and vector code, and warms both. No other part of the engine knows that there is a JIT. Start
 * at {@link dev.rosin.engine.jit.CodeSelector}.
 */
@NullMarked
package dev.rosin.engine.jit;

import org.jspecify.annotations.NullMarked;
