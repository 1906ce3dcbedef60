/**
 * The three back ends, and the state layout that they share. Code from here runs on the audio thread: once made, it
 * does not allocate.
 */
@NullMarked
package dev.rosin.compiler.code;

import org.jspecify.annotations.NullMarked;
