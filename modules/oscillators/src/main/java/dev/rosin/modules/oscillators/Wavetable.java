package dev.rosin.modules.oscillators;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.IntSignal;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Phase;
import dev.rosin.api.Plot;
import dev.rosin.api.Recording;
import dev.rosin.api.SettingException;
import dev.rosin.api.Signal;
import dev.rosin.api.Table;
import dev.rosin.api.Unit;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Reads the two nearest cycles of {@link MipMaps}, at the fullest level that cannot alias into hearing. */
@Component
public final class Wavetable implements ModuleType {
    private static final int USUAL_FRAME = 2048;
    private static final int PLOTTED_POINTS = 256;
    private static final int MOST_CYCLES = 512;
    private static final int MOST_SAMPLES = 4096 * MOST_CYCLES;

    /** A harmonic up to this share of the sample rate folds back to above 20 kHz, even at 44.1 kHz. */
    private static final double TOP = 0.546;

    /** The share of each level's half octave in which it fades into the next, so that a bend makes no click. */
    private static final double FADE = 0.25;

    static final Input FREQUENCY = Input.hertz("frequency", 440).help("The pitch.");
    static final Knob POSITION = Knob.number("position", 0, 1, 0).help("Morphs from the first cycle to the last.");
    static final Option<FactoryTable> TABLE =
            Option.choice("table", FactoryTable.BASIC).help("One of Rosin's own tables, if no file is set.");
    static final Option<Optional<Path>> FILE =
            Option.file("file").help("A single cycle, or a table of Serum, Vital or Surge, in any audio file.");
    static final Option<OptionalDouble> FRAME = Option.number("frame", Unit.SAMPLES, 2, 1 << 20)
            .help("Samples in a cycle. If unset: what the file says, else 2048, else the whole file.");
    static final Output OUT = Output.audio("out").help("The wave.");

    @Override
    public Declaration declaration() {
        return Declaration.of("wavetable", Family.SOURCE, "An oscillator that morphs through a table of cycles.")
                .alsoCalled("osc", "vco", "serum", "vital", "wt")
                .ports(FREQUENCY, POSITION, TABLE, FILE, FRAME, OUT)
                .plotOnFace();
    }

    @Override
    public void build(Circuit c) {
        MipMaps table = c.computeOnce(
                "table",
                () -> MipMaps.of(
                        c.get(FILE).isPresent() ? cycles(c) : c.get(TABLE).cycles()));
        Signal along = Phase.fraction(Phase.running(c, "phase", c.read(FREQUENCY)));
        Signal room = c.read(FREQUENCY).abs().times(MipMaps.MOST_HARMONICS / (TOP * c.sampleRate()));
        Signal level = Maths.log2(room).timesPlus(2, 1).clamp(0, MipMaps.LEVELS - 1);
        Signal fade =
                level.minus(level.floor()).timesPlus(1 / FADE, 1 - 1 / FADE).max(0);
        IntSignal fuller = level.floor().toInt();
        c.write(OUT, Maths.lerp(read(c, table, fuller, along), read(c, table, fuller.plus(1), along), fade));
    }

    @Override
    public Optional<Plot> plot(Plot.Source settings) {
        DoubleBinaryOperator wave;
        int cycles;
        if (settings.get(FILE).isPresent()) {
            Recording sound = settings.recording(FILE);
            int frame = Math.min(sound.frames(), frameOf(sound, settings.get(FRAME)));
            float[] samples = sound.channel(0);
            cycles = sound.frames() / frame;
            wave = (cycle, along) -> samples[((int) cycle) * frame + (int) (along * frame) % frame];
        } else {
            cycles = settings.get(TABLE).count();
            wave = settings.get(TABLE).sketch();
        }
        double place = settings.value(POSITION) * (cycles - 1);
        double lower = Math.floor(place);
        List<Plot.Point> points = IntStream.rangeClosed(0, PLOTTED_POINTS)
                .mapToDouble(i -> (double) i / PLOTTED_POINTS)
                .mapToObj(along -> new Plot.Point(
                        along,
                        wave.applyAsDouble(lower, along) * (1 + lower - place)
                                + wave.applyAsDouble(Math.ceil(place), along) * (place - lower)))
                .toList();
        return Optional.of(new Plot("cycle", "out", List.of(new Plot.Curve("", points)), List.of()));
    }

    private static Signal read(Circuit c, MipMaps table, IntSignal level, Signal along) {
        Signal size = table.sizes().at(level);
        Signal place = along.times(size);
        IntSignal first = table.starts()
                .at(level)
                .toInt()
                .times(MipMaps.ALIGNMENT)
                .plus(place.floor().toInt());
        Signal fraction = place.minus(place.floor());
        if (table.cycles() == 1) {
            return spline(table.points(), first, fraction);
        }
        Signal position = c.read(POSITION).times(table.cycles() - 1);
        Signal cycle = position.floor().min(table.cycles() - 2);
        IntSignal stride = size.toInt().plus(MipMaps.GUARD_POINTS);
        IntSignal lower = first.plus(cycle.toInt().times(stride));
        return Maths.lerp(
                spline(table.points(), lower, fraction),
                spline(table.points(), lower.plus(stride), fraction),
                position.minus(cycle));
    }

    private static Signal spline(Table points, IntSignal first, Signal x) {
        Signal rest = x.subtractedFrom(1);
        Signal sum = points.at(first).times(rest.squared().times(rest).over(6));
        sum = points.at(first.plus(1)).timesPlus(Maths.polynomial(x, 2.0 / 3, 0, -1, 0.5), sum);
        sum = points.at(first.plus(2)).timesPlus(Maths.polynomial(rest, 2.0 / 3, 0, -1, 0.5), sum);
        return points.at(first.plus(3)).timesPlus(x.squared().times(x).over(6), sum);
    }

    private static List<MipMaps.Harmonics> cycles(Circuit c) {
        Recording sound = c.recording(FILE);
        int frames = sound.frames();
        int frame = frameOf(sound, c.get(FRAME));
        String name = c.file(FILE).name();
        if (frame < 2 || frame > frames || frame > FRAME.range().max()) {
            throw new SettingException(
                    FRAME,
                    name + " has " + frames + " samples, so a cycle cannot have " + frame
                            + ". Set frame to a cycle's length");
        }
        if (frames / frame > MOST_CYCLES || frames > MOST_SAMPLES) {
            throw new SettingException(
                    FILE,
                    name + " has " + frames / frame + " cycles of " + frame + " samples, and the limit is "
                            + MOST_CYCLES + " cycles and " + MOST_SAMPLES + " samples in all");
        }
        float[] samples = sound.channel(0);
        return IntStream.range(0, frames / frame)
                .mapToObj(cycle -> MipMaps.Harmonics.of(samples, cycle * frame, frame))
                .toList();
    }

    private static int frameOf(Recording sound, OptionalDouble set) {
        int own = sound.cycle().orElse(sound.frames() % USUAL_FRAME == 0 ? USUAL_FRAME : sound.frames());
        return (int) Math.round(set.orElse(Math.min(own, sound.frames())));
    }
}
