package dev.rosin.modules.samplers;

import dev.rosin.api.SettingException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** What there is to tell of an instrument that still plays: its faults, and what of it is left out, each once. */
final class Remarks {
    private static final int MOST_FAULTS = 10;
    private static final int MOST_NAMES = 200;
    private static final int LONGEST_NAME = 60;

    private final String file;
    private final Set<String> faults = new LinkedHashSet<>();
    private final SortedSet<String> leftOut = new TreeSet<>();

    Remarks(String file) {
        this.file = file;
    }

    /** {@code fault} starts with its place. */
    void add(String fault) {
        faults.add(fault);
    }

    void leaveOut(String name) {
        if (leftOut.size() < MOST_NAMES) {
            leftOut.add(name.substring(0, Math.min(name.length(), LONGEST_NAME)));
        }
    }

    /** The error for an instrument of which nothing can be played. */
    SettingException refusal(String otherwise) {
        return new SettingException(
                Multisample.FILE,
                faults.stream()
                        .min(Comparator.comparing(fault -> fault.endsWith("is skipped")))
                        .orElse(file + ": " + otherwise));
    }

    List<String> all() {
        List<String> all = new ArrayList<>(faults.stream().limit(MOST_FAULTS).toList());
        if (faults.size() > MOST_FAULTS) {
            all.add(file + " has " + (faults.size() - MOST_FAULTS) + " more such faults");
        }
        if (!leftOut.isEmpty()) {
            all.add(file + " plays without: " + String.join(", ", leftOut));
        }
        return all;
    }
}
