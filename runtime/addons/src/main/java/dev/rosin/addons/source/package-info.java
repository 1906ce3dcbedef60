/** Sources of add-ons: their signed indexes, the fetching of their files, and the user's list of them. */
@NullMarked
package dev.rosin.addons.source;

import org.jspecify.annotations.NullMarked;
