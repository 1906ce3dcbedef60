/** Searches the user's sources, and installs and updates from them. */
@NullMarked
package dev.rosin.addons.library;

import org.jspecify.annotations.NullMarked;
