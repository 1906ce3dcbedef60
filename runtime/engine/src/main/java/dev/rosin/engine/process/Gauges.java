package dev.rosin.engine.process;

import dev.rosin.compiler.code.Layout;
import dev.rosin.compiler.graph.Stores;
import dev.rosin.engine.SectionProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The values at the ports that are watched. The audio thread notes them after each block, and one other thread takes
 * them. Where the two race, a reading is a block old.
 */
public final class Gauges {
    /** A port's last value, and its lowest and highest since the reading before. */
    public record Reading(String module, String port, float now, float low, float high) {}

    /** The gauges of one section. */
    private static final class Bank {
        final SectionProcessor section;
        final List<Layout.CellSlot> cells;
        final int[] slots;
        final float[] now;
        final float[] low;
        final float[] high;

        Bank(SectionProcessor section) {
            this.section = section;
            cells = section.layout().cells().stream()
                    .filter(place -> place.cell().use() == Stores.Use.GAUGE)
                    .toList();
            slots = cells.stream().mapToInt(Layout.CellSlot::slot).toArray();
            now = new float[slots.length];
            Arrays.fill(now, Float.NaN);
            low = now.clone();
            high = now.clone();
        }
    }

    private final Bank[] banks;
    private volatile boolean taken;

    Gauges(SectionProcessor[] sections) {
        banks = Arrays.stream(sections)
                .map(Bank::new)
                .filter(bank -> bank.slots.length > 0)
                .toArray(Bank[]::new);
    }

    /** Notes the values that the last block left. */
    public void note() {
        boolean afresh = taken;
        if (afresh) {
            taken = false;
        }
        for (Bank bank : banks) {
            bank.section.read(bank.slots, bank.now);
            for (int i = 0; i < bank.now.length; i++) {
                float value = bank.now[i];
                boolean first = afresh || Float.isNaN(bank.low[i]);
                bank.low[i] = first || value < bank.low[i] ? value : bank.low[i];
                bank.high[i] = first || value > bank.high[i] ? value : bank.high[i];
            }
        }
    }

    /** A reading of each port that has a value: those in voices have none while no note sounds. */
    public List<Reading> take() {
        List<Reading> readings = new ArrayList<>();
        for (Bank bank : banks) {
            for (int i = 0; i < bank.now.length; i++) {
                Stores.Cell cell = bank.cells.get(i).cell();
                Reading reading = new Reading(cell.module(), cell.name(), bank.now[i], bank.low[i], bank.high[i]);
                if (Float.isFinite(reading.now() + reading.low() + reading.high())) {
                    readings.add(reading);
                }
            }
        }
        taken = true;
        return readings;
    }
}
