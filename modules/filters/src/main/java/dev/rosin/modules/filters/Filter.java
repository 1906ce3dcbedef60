package dev.rosin.modules.filters;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Filters;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Plot;
import dev.rosin.api.Signal;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The trapezoidal state-variable filter, which keeps its tuning up to the top and can be swept at audio rate. */
@Component
public final class Filter implements ModuleType {
    /** Which response comes out. */
    enum Mode {
        LOWPASS,
        BANDPASS,
        HIGHPASS,
        NOTCH,
        PEAK,
        ALLPASS
    }

    /** With no resonance the response is Butterworth's, and with all of it Q is 50. */
    private static final double FLAT_DAMPING = Math.sqrt(2);

    private static final double LEAST_DAMPING = 0.02;

    static final Input IN = Input.audio("in").help("The sound to filter.");
    static final Knob CUTOFF = Knob.hertz("cutoff", 10, 20_000, 1000).help("The corner or centre.");
    static final Knob RESONANCE =
            Knob.number("resonance", 0, 1, 0).help("From the flattest response to a ringing peak, with a Q of 50.");
    static final Option<Mode> MODE = Option.choice("mode", Mode.LOWPASS)
            .help("The response. The band-pass peaks at 0 dB; peak boosts the cutoff and keeps all else.");
    static final Output OUT = Output.audio("out").help("The filtered sound.");

    @Override
    public Declaration declaration() {
        return Declaration.of("filter", Family.FILTER, "A clean two-pole filter, 12 dB an octave.")
                .alsoCalled("vcf", "lowpass", "highpass", "bandpass", "notch", "svf")
                .ports(IN, CUTOFF, RESONANCE, MODE, OUT)
                .bypass(IN, OUT)
                .plotOnFace();
    }

    @Override
    public void build(Circuit c) {
        Signal in = c.read(IN);
        Signal damping = c.read(RESONANCE).timesPlus(LEAST_DAMPING - FLAT_DAMPING, FLAT_DAMPING);
        Filters.Bands bands = Filters.stateVariable(c, "filter", in, c.read(CUTOFF), damping);
        c.write(
                OUT,
                switch (c.get(MODE)) {
                    case LOWPASS -> bands.low();
                    case BANDPASS -> bands.band().times(damping);
                    case HIGHPASS -> bands.high();
                    case NOTCH -> bands.band().timesPlus(damping.negate(), in);
                    case PEAK -> bands.low().minus(bands.high());
                    case ALLPASS -> bands.band().timesPlus(damping.times(-2), in);
                });
    }

    @Override
    public Optional<Plot> plot(Plot.Source settings) {
        double damping = FLAT_DAMPING + settings.value(RESONANCE) * (LEAST_DAMPING - FLAT_DAMPING);
        Mode mode = settings.get(MODE);
        return ResponsePlot.of(
                settings,
                CUTOFF,
                RESONANCE,
                ratio -> ResponsePlot.twoPoles(ratio, damping)
                        * switch (mode) {
                            case LOWPASS -> 1;
                            case BANDPASS -> damping * ratio;
                            case HIGHPASS -> ratio * ratio;
                            case NOTCH -> Math.abs(1 - ratio * ratio);
                            case PEAK -> 1 + ratio * ratio;
                            case ALLPASS -> 1 / ResponsePlot.twoPoles(ratio, damping);
                        });
    }
}
