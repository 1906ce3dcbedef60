package dev.rosin.modules.timing;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Phase;
import dev.rosin.api.Rhythm;
import dev.rosin.api.Signal;
import dev.rosin.api.Unit;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;

/** The song's time as signals. */
@Component
public final class Transport implements ModuleType {
    static final Option<OptionalDouble> BEATS =
            Rhythm.beats().help("The length of the cycle that it gives: 4 for a bar. It is one beat if unset.");
    static final Output TEMPO = Output.number("tempo").help("Beats a minute.");
    static final Output BEAT = Output.of("beat", Unit.BEATS).help("How many beats of the song have passed.");
    static final Output RATE = Output.of("rate", Unit.HERTZ).help("Cycles a second, for a rate knob that is set to 0.");
    static final Output TIME = Output.of("time", Unit.SECONDS).help("A cycle's length, for a time knob set to 0.");
    static final Output RAMP = Output.number("ramp").help("Rises from 0 to 1 over each cycle.");
    static final Output GATE = Output.gate("gate").help("Open for the first half of each cycle: a clock, or a reset.");

    @Override
    public Declaration declaration() {
        return Declaration.of("transport", Family.IN_OUT, "The song's tempo and beat, to keep anything in time.")
                .alsoCalled("tempo", "bpm", "song position")
                .ports(BEATS, TEMPO, BEAT, RATE, TIME, RAMP, GATE);
    }

    @Override
    public void build(Circuit c) {
        double beats = c.get(BEATS).orElse(1);
        Signal ramp = Phase.fraction(Rhythm.songPhase(c, beats));
        c.write(TEMPO, c.tempo());
        c.write(BEAT, c.beat().toFloat().plus(c.beatFraction()));
        c.write(RATE, Rhythm.seconds(c, beats).reciprocal());
        c.write(TIME, Rhythm.seconds(c, beats));
        c.write(RAMP, ramp);
        c.write(GATE, ramp.lessThan(0.5).and(c.isRunning()).toGate());
    }
}
