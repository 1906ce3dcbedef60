package dev.rosin.engine.process;

import dev.rosin.compiler.build.Voices;
import dev.rosin.compiler.code.Lanes;
import dev.rosin.compiler.code.Layout;
import dev.rosin.compiler.graph.Type;
import dev.rosin.engine.SectionProcessor;
import dev.rosin.engine.voices.VoicePool;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Carries state by name from a processor to its successor, so that held notes keep their phase and tails ring on. The
 * matching is done when it is made, on any thread. The audio thread then only copies.
 */
public final class StateTransfer {
    /** What is kept from one section for another, whose groups correspond. */
    private record Match(
            SectionProcessor source,
            List<Lanes> from,
            List<Lanes> to,
            List<List<Layout.CellSlot>> cells,
            List<List<Layout.Ring>> rings,
            List<List<Layout.Run>> buffers) {}

    private final PatchProcessor old;
    private final PatchProcessor next;
    private final Map<String, String> renamed;
    private final boolean notesStartAfresh;
    private final List<Match> matches = new ArrayList<>();
    private final List<List<VoicePool>> pools = new ArrayList<>();

    /** {@code renamed} gives the new id for an old one. A subpatch's entry covers all that is inside it. */
    public StateTransfer(PatchProcessor old, PatchProcessor next, Map<String, String> renamed) {
        this.old = old;
        this.next = next;
        this.renamed = renamed;
        notesStartAfresh = !next.notes().hasShapeOf(old.notes());
        for (SectionProcessor target : next.sections()) {
            for (SectionProcessor source : old.sections()) {
                if (source instanceof VoicePool from && target instanceof VoicePool to) {
                    if (continues(from.scheduler(), to.scheduler())) {
                        pools.add(List.of(from, to));
                        matches.add(match(source, target));
                    }
                } else if (source instanceof SingleModules && target instanceof SingleModules) {
                    matches.add(match(source, target));
                }
            }
        }
    }

    /** Whether a scheduler of the new program goes on with the notes of one of the old. */
    public boolean continues(Voices before, Voices after) {
        return newId(before.id()).equals(after.id())
                && before.part().equals(after.part())
                && before.queries().equals(after.queries())
                && before.cabled() == after.cabled();
    }

    /** Does the copying, between two blocks, when the old processor has rendered so many frames. */
    public void run(long frames) {
        next.inputs().copy(old.inputs());
        for (SectionProcessor target : next.sections()) {
            for (SectionProcessor source : old.sections()) {
                if (source instanceof VoicePool from && target instanceof VoicePool to) {
                    to.strips().copy(from.strips());
                    break;
                }
            }
        }
        for (int i = 0; i < pools.size(); i++) {
            VoicePool from = pools.get(i).get(0);
            VoicePool to = pools.get(i).get(1);
            to.takeOver(from, (int) frames);
            next.notes().takeOver(old.notes(), from.scope(), to.scope());
        }
        next.notes().takeOver(old.notes(), notesStartAfresh);
        for (int i = 0; i < matches.size(); i++) {
            Match match = matches.get(i);
            for (int group = 0; group < match.from().size(); group++) {
                if (!(match.source() instanceof VoicePool pool) || pool.isLive(group)) {
                    copy(match, match.from().get(group), match.to().get(group), (int) frames);
                }
            }
        }
    }

    private static void copy(Match match, Lanes from, Lanes to, int frame) {
        to.copySlots(from, Type.FLOAT, 0, 0, match.source().layout().givenSlots());
        for (int i = 0; i < match.cells().size(); i++) {
            List<Layout.CellSlot> pair = match.cells().get(i);
            to.copySlots(
                    from,
                    pair.get(0).cell().type(),
                    pair.get(0).slot(),
                    pair.get(1).slot(),
                    1);
        }
        for (int i = 0; i < match.rings().size(); i++) {
            to.copyRing(from, match.rings().get(i).get(0), match.rings().get(i).get(1), frame);
        }
        for (int i = 0; i < match.buffers().size(); i++) {
            to.copyBuffer(
                    from, match.buffers().get(i).get(0), match.buffers().get(i).get(1));
        }
    }

    private Match match(SectionProcessor source, SectionProcessor target) {
        return new Match(
                source,
                source.groups(),
                target.groups(),
                pairs(
                        source.layout().cells(),
                        target.layout().cells(),
                        place -> place.cell().module(),
                        place -> List.of(
                                place.cell().type(),
                                place.cell().use(),
                                place.cell().name())),
                pairs(
                        source.layout().rings(),
                        target.layout().rings(),
                        ring -> ring.line().module(),
                        ring -> ring.line().name()),
                // A routine would misread what another has left.
                pairs(
                        source.layout().buffers(),
                        target.layout().buffers(),
                        run -> run.area().module(),
                        run -> List.of(run.area().name(), run.area().routine())));
    }

    private <T> List<List<T>> pairs(
            List<T> before, List<T> after, Function<T, String> module, Function<T, Object> name) {
        Set<String> noteModules = next.program().blueprint().notes().modules();
        Map<List<Object>, T> known = new HashMap<>();
        before.forEach(thing -> known.put(List.of(newId(module.apply(thing)), name.apply(thing)), thing));
        return after.stream()
                .filter(thing -> !(notesStartAfresh && noteModules.contains(module.apply(thing))))
                .flatMap(thing -> Stream.ofNullable(known.get(List.of(module.apply(thing), name.apply(thing))))
                        .map(earlier -> List.of(earlier, thing)))
                .toList();
    }

    private String newId(String id) {
        for (int end = id.length(); end > 0; end = id.lastIndexOf('/', end - 1)) {
            String replacement = renamed.get(id.substring(0, end));
            if (replacement != null) {
                return replacement + id.substring(end);
            }
        }
        return id;
    }
}
