/**
 * Compiles a wired patch: {@code build} makes one graph of it, {@code graph} optimizes and partitions that, and {@code
 * code} turns each section into something that runs, in bytecode that {@code dialect} spells. No part of it knows a
 * module type by name.
 */
@NullMarked
package dev.rosin.compiler;

import org.jspecify.annotations.NullMarked;
