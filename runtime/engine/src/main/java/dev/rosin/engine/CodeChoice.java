package dev.rosin.engine;

/**
 * Which code {@link Backend#AUTO} has settled on for a scheduler's voices.
 *
 * @param reason the choice and its reason, as the end of a sentence
 * @param allocates whether vector code was tried, and never stopped allocating
 */
public record CodeChoice(String scheduler, String reason, boolean allocates) {}
