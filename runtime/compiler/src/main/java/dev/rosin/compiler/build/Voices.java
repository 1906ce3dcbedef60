package dev.rosin.compiler.build;

import dev.rosin.plan.NoteQuery;
import dev.rosin.plan.Part;
import dev.rosin.plan.Planner;
import java.util.List;

/**
 * A scheduler in a patch.
 *
 * @param knobs its knobs' values, in the order in which they are declared
 * @param queries what its voices ask of each note's start
 * @param cabled whether its notes come by a cable, and not from MIDI
 */
public record Voices(String id, Part part, List<Float> knobs, List<NoteQuery> queries, boolean cabled) {
    /** A planner with the knobs set, at the start of a song that has so many MIDI ports. */
    public Planner newPlanner(int ports) {
        Planner planner = part.newPlanner(ports, queries);
        turn(planner, Turnables.array(knobs));
        return planner;
    }

    public static void turn(Planner planner, float[] values) {
        for (int knob = 0; knob < values.length; knob++) {
            planner.turn(knob, values[knob]);
        }
    }
}
