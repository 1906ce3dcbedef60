/** Reads and writes packs: a patch with all that it needs, in one file. It runs and installs nothing. */
@NullMarked
package dev.rosin.addons.pack;

import org.jspecify.annotations.NullMarked;
