/** Tells from a jar's bytes whether its code can do more than describe modules. */
@NullMarked
package dev.rosin.addons.seal;

import org.jspecify.annotations.NullMarked;
