/** Things that are struck: a modal resonator and three drums. */
@NullMarked
package dev.rosin.modules.percussion;

import org.jspecify.annotations.NullMarked;
