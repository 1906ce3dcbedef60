/** Spreads jobs over cores. It knows nothing of sound. */
@NullMarked
package dev.rosin.engine.threads;

import org.jspecify.annotations.NullMarked;
