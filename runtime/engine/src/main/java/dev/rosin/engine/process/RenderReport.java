package dev.rosin.engine.process;

import dev.rosin.engine.Backend;
import java.util.List;

/**
 * What happened during a render.
 *
 * @param notes the note-ons that a scheduler took
 * @param engine the code that played the voices last
 */
public record RenderReport(
        long notes, long stolen, double seconds, float peak, Backend engine, int lanes, List<String> warnings) {}
