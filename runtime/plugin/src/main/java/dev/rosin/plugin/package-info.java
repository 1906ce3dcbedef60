/**
 * The plug-in's Java side: the process that plays all of one host's instances, and the installing of the native part.
 * That part, in {@code runtime/plugin/native}, knows nothing of patches.
 */
@NullMarked
package dev.rosin.plugin;

import org.jspecify.annotations.NullMarked;
