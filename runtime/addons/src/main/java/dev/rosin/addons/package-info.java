/**
 * What the user has added, and the way to add and remove it: third parties' bundles, and subpatches in the library.
 * Start at {@link dev.rosin.addons.AddOns}.
 */
@NullMarked
package dev.rosin.addons;

import org.jspecify.annotations.NullMarked;
