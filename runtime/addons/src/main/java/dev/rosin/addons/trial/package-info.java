/** Tries each new bundle in a child JVM before it is loaded, and remembers the results. */
@NullMarked
package dev.rosin.addons.trial;

import org.jspecify.annotations.NullMarked;
