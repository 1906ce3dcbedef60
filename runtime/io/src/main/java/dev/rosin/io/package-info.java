/**
 * Files and folders as people have them: reading text in any encoding, writing without loss, finding Rosin's own
 * folders, and failing in plain words.
 */
@NullMarked
package dev.rosin.io;

import org.jspecify.annotations.NullMarked;
