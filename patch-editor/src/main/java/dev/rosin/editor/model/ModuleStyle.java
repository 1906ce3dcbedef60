package dev.rosin.editor.model;

import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchModule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** How a module is drawn: in a named group's frame, and folded to the ports that have cables. */
public final class ModuleStyle {
    private static final String GROUP = "group";
    private static final String FOLDED = "folded";

    private ModuleStyle() {}

    /** Its group's name, or an empty one. */
    public static String group(PatchModule module) {
        return JsonObjects.text(module.others(), GROUP);
    }

    public static PatchModule inGroup(PatchModule module, String name) {
        return module.withOthers(JsonObjects.withText(module.others(), GROUP, name));
    }

    /** The modules of each group, by its name. */
    public static Map<String, List<PatchModule>> groups(Patch patch) {
        return patch.modules().stream()
                .filter(module -> !group(module).isEmpty())
                .collect(Collectors.groupingBy(ModuleStyle::group, LinkedHashMap::new, Collectors.toList()));
    }

    public static boolean isFolded(PatchModule module) {
        return JsonObjects.isTrue(module.others(), FOLDED);
    }

    public static PatchModule folded(PatchModule module, boolean on) {
        return module.withOthers(JsonObjects.withTruth(module.others(), FOLDED, on));
    }
}
