package dev.rosin.live;

import dev.rosin.api.Knob;
import dev.rosin.compiler.build.Blueprint;
import dev.rosin.compiler.build.Turnables;
import dev.rosin.compiler.graph.Stores;
import dev.rosin.engine.process.PatchProcessor;
import dev.rosin.wiring.Instance;
import dev.rosin.wiring.Scaling;
import dev.rosin.wiring.WiredMacro;
import dev.rosin.wiring.Wiring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The values of all that can be turned in one processor, and the way from each macro to its own. It is made for each
 * edit, and then belongs to the audio thread.
 */
final class KnobValues {
    /** The place of one of a macro's targets. */
    @SuppressWarnings("ArrayRecordComponent") // It is a place in that array.
    private record Slot(int macro, Scaling.Span span, WiredMacro.Target target, float[] values, int index) {}

    private final PatchProcessor processor;
    private final float[] parameters;
    private final float[][] schedulers;
    private final List<Slot> slots = new ArrayList<>();

    /** The wiring has the shape of the processor's. */
    KnobValues(Wiring wiring, PatchProcessor processor) {
        this.processor = processor;
        Blueprint blueprint = processor.program().blueprint();
        List<Stores.Parameter> all = blueprint.graph().stores().parameters();
        parameters = Turnables.values(wiring, all);
        List<Instance> instances = blueprint.voices().stream()
                .flatMap(voices ->
                        wiring.instances().stream().filter(one -> one.id().equals(voices.id())))
                .toList();
        schedulers =
                instances.stream().map(Turnables::knobsOf).map(Turnables::array).toArray(float[][]::new);

        Map<String, List<Integer>> byName = IntStream.range(0, all.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> all.get(i).name()));
        for (int macro = 0;
                macro < Math.min(HostedEngine.MACROS, wiring.macros().size());
                macro++) {
            Scaling.Span span = wiring.macros().get(macro).span();
            for (WiredMacro.Target target : wiring.macros().get(macro).targets()) {
                for (int index : byName.getOrDefault(
                        target.instance() + "." + target.port().name(), List.of())) {
                    slots.add(new Slot(macro, span, target, parameters, index));
                }
                for (int i = 0; i < schedulers.length; i++) {
                    int knob = instances.get(i).id().equals(target.instance())
                            ? instances.get(i).declaration().ports(Knob.class).indexOf(target.port())
                            : -1;
                    if (knob >= 0) {
                        slots.add(new Slot(macro, span, target, schedulers[i], knob));
                    }
                }
            }
        }
    }

    /** A copy of each scheduler's knobs, for another thread. */
    List<float[]> ofSchedulers() {
        return Arrays.stream(schedulers).map(float[]::clone).toList();
    }

    boolean isFor(LiveState state) {
        return state.processor().equals(processor);
    }

    /** Turns the processor's parameters, and each scheduler's knobs for keys played by hand. */
    void turn(LiveState state, HeldMacros held) {
        for (int i = 0; i < slots.size(); i++) {
            Slot slot = slots.get(i);
            float share = held.share(slot.macro());
            if (!Float.isNaN(share)) {
                slot.values()[slot.index()] = slot.target().valueAt(slot.span().at(share));
            }
        }
        processor.turn(parameters);
        for (int i = 0; i < schedulers.length; i++) {
            state.livePlanners().get(i).turn(schedulers[i]);
            processor.notes().turn(i, schedulers[i]);
        }
    }
}
