package dev.rosin.engine;

import dev.rosin.compiler.code.Lanes;
import dev.rosin.compiler.code.Layout;
import java.util.List;

/** Plays one section of a program. */
public interface SectionProcessor {
    Layout layout();

    /** The state of each group of lanes. */
    List<Lanes> groups();

    /** The modules in which state has run away since the last call. Any thread may ask. */
    List<String> takeRunaways();

    /** The floats whose bits are in some integer slots, of the newest voice that sounds. They are NaN if none does. */
    void read(int[] slots, float[] values);
}
