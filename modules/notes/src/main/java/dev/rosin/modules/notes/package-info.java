/** Modules that take, change and make notes. */
@NullMarked
package dev.rosin.modules.notes;

import org.jspecify.annotations.NullMarked;
