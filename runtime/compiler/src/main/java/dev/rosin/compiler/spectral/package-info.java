/** The routines that work on buffers: transforms and long convolutions, each spread evenly over the samples. */
@NullMarked
package dev.rosin.compiler.spectral;

import org.jspecify.annotations.NullMarked;
