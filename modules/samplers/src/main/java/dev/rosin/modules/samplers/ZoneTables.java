package dev.rosin.modules.samplers;

import dev.rosin.api.Condition;
import dev.rosin.api.IntSignal;
import dev.rosin.api.Signal;
import dev.rosin.api.Table;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/** Reads what the zones say, for the zone that a layer plays. What all zones agree on is a constant. */
final class ZoneTables {
    /** A float holds so many bits of a place in the samples. */
    private static final int LOW_BITS = 16;

    private final List<Zone> zones;
    private final Map<Object, Table> tables = new HashMap<>();

    ZoneTables(List<Zone> zones) {
        this.zones = zones;
    }

    boolean any(Predicate<Zone> test) {
        return zones.stream().anyMatch(test);
    }

    /** {@code name} stands for the function, so that all layers share its table. */
    Signal number(Object name, ToDoubleFunction<Zone> value, IntSignal zone) {
        Table table = tables.computeIfAbsent(name, first -> {
            double[] values = zones.stream().mapToDouble(value).toArray();
            return Table.of(
                    Arrays.stream(values).allMatch(one -> one == values[0]) ? 1 : values.length, i -> values[i]);
        });
        return table.at(table.size() == 1 ? IntSignal.of(0) : zone);
    }

    Condition holds(String name, Predicate<Zone> test, IntSignal zone) {
        return number(name, one -> test.test(one) ? 1 : 0, zone).isHigh();
    }

    IntSignal whole(String name, ToIntFunction<Zone> value, IntSignal zone) {
        IntSignal high = number(name + " high", one -> value.applyAsInt(one) >> LOW_BITS, zone)
                .toInt();
        return high.shiftLeft(LOW_BITS)
                .plus(number(name, one -> value.applyAsInt(one) & ((1 << LOW_BITS) - 1), zone)
                        .toInt());
    }

    /** A trait, with what the controllers do to it. */
    Signal trait(Trait trait, IntSignal zone, PlayedKey note) {
        Signal value = number(trait, one -> one.trait(trait), zone);
        for (Zone.Influence influence : zones.stream()
                .flatMap(one -> one.depths().keySet().stream())
                .filter(one -> one.trait() == trait)
                .distinct()
                .toList()) {
            Signal moved = tables.computeIfAbsent(
                            influence.curve(), first -> Table.of(Criterion.MIDI_VALUES, influence.curve()::at))
                    .linear(note.controller(influence.controller()))
                    .times(number(influence, one -> one.depths().getOrDefault(influence, 0.0), zone));
            Condition heeded = number(List.of(influence), one -> one.depths().containsKey(influence) ? 1 : 0, zone)
                    .isHigh();
            value = trait == Trait.AMPLITUDE ? heeded.select(value.times(moved.over(100)), value) : value.plus(moved);
        }
        return value;
    }

    /** One of each zone's curves, at a value. */
    Signal response(String name, Function<Zone, Response> curve, IntSignal zone, IntSignal value) {
        Map<Response, Integer> numbers = new LinkedHashMap<>();
        IdentityHashMap<Response, Integer> seen = new IdentityHashMap<>();
        Signal which = number(
                name,
                one -> seen.computeIfAbsent(
                        curve.apply(one), other -> numbers.computeIfAbsent(other, first -> numbers.size())),
                zone);
        Table all = tables.computeIfAbsent(List.of(name), first -> {
            List<Response> curves = List.copyOf(numbers.keySet());
            return Table.of(
                    curves.size() * Criterion.MIDI_VALUES,
                    i -> curves.get(i / Criterion.MIDI_VALUES).at(i % Criterion.MIDI_VALUES));
        });
        return all.at(which.toInt().times(Criterion.MIDI_VALUES).plus(value));
    }
}
