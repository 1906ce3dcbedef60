package dev.rosin.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.jna.Callback;
import dev.rosin.io.Failure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeviceSupervisorTest {
    private static final int RATE = 48_000;

    private final List<String> notices = new ArrayList<>();
    private final Map<AudioSettings.Driver, Fake> available = new HashMap<>();
    private final Fake jack = new Fake(JackDevice.NAME);
    private final Fake card = new Fake("card");
    private final Tone tone = new Tone();

    @ParameterizedTest
    @ValueSource(ints = {8000, 44_100, 96_000, 192_000})
    void whenTheDeviceChangesItsRateAToneStaysInTuneInBothDirections(int deviceRate) {
        try (DeviceSupervisor devices = supervisor()) {
            jack.rate = deviceRate;
            jack.callback.setDeviceRate(deviceRate);
            devices.poll();
            float[] heard = jack.pull(new Random(1), deviceRate);
            assertThat(departureFromSine(heard, 440, deviceRate)).isLessThan(1e-4);
            assertThat(departureFromSine(tone.input(), 1000, RATE)).isLessThan(1e-4);
            assertThat(tone.frames).isCloseTo(RATE, within(2));
            assertThat(notices).singleElement().asString().contains(deviceRate + " Hz");
        }
    }

    @Test
    void onceOnJackItWaitsForJackAndLeavesTheCardFree() {
        try (DeviceSupervisor devices = supervisor()) {
            available.remove(AudioSettings.Driver.JACK);
            available.put(AudioSettings.Driver.AUTO, card);
            jack.alive = false;
            devices.poll();
            devices.poll();
            assertThat(card.callback).isNull();
            Fake restarted = new Fake(JackDevice.NAME);
            restarted.rate = 44_100;
            available.put(AudioSettings.Driver.JACK, restarted);
            devices.poll();
            assertThat(departureFromSine(restarted.pull(new Random(2), 44_100), 440, 44_100))
                    .isLessThan(1e-4);
        }
    }

    @Test
    void aFaultOnTheAudioThreadIsSilenceAndIsToldOnce() {
        try (DeviceSupervisor devices = supervisor()) {
            tone.broken = true;
            assertThat(jack.pull(new Random(3), 1000)).containsOnly(0);
            devices.poll();
            devices.poll();
            assertThat(notices).singleElement().asString().contains("a fault in Rosin itself", "broken");
            assertThat(devices.fault()).isPresent();
        }
    }

    private DeviceSupervisor supervisor() {
        available.putAll(Map.of(
                AudioSettings.Driver.AUTO,
                jack,
                AudioSettings.Driver.JACK,
                jack,
                AudioSettings.Driver.NULL,
                new Fake("null")));
        DeviceSupervisor devices = new DeviceSupervisor(
                settings ->
                        Optional.ofNullable(available.get(settings.driver())).orElseThrow(() -> new Failure("none")),
                AudioSettings.USUAL,
                false,
                notices::add);
        devices.start(tone);
        return devices;
    }

    /** The largest error of the second half against the full-scale sine that fits it best. */
    private static double departureFromSine(float[] samples, double hertz, int rate) {
        int first = samples.length - rate / 4;
        double turn = 2 * Math.PI * hertz / rate;
        double phase = Math.atan2(
                IntStream.range(first, samples.length)
                        .mapToDouble(i -> samples[i] * Math.cos(turn * i))
                        .sum(),
                IntStream.range(first, samples.length)
                        .mapToDouble(i -> samples[i] * Math.sin(turn * i))
                        .sum());
        return IntStream.range(samples.length / 2, samples.length)
                .mapToDouble(i -> Math.abs(samples[i] - Math.sin(turn * i + phase)))
                .max()
                .orElseThrow();
    }

    /** Plays an A, and keeps what comes in. */
    private static final class Tone implements AudioDevice.Callback {
        private final float[] input = new float[2 * RATE];
        int frames;
        boolean broken;

        float[] input() {
            return Arrays.copyOf(input, frames);
        }

        @Override
        public void midi(int frame, int message) {}

        @Override
        public void process(float[][] in, float[][] out, int count) {
            for (int i = 0; i < count; i++, frames++) {
                out[0][i] = (float) Math.sin(2 * Math.PI * 440 * frames / RATE);
                input[frames] = in[1][i];
            }
            if (broken) {
                throw new IllegalStateException("broken");
            }
        }

        @Override
        public boolean listens() {
            return true;
        }
    }

    private static final class Fake implements AudioDevice {
        private final String name;
        int rate = RATE;
        boolean alive = true;
        Callback callback;

        Fake(String name) {
            this.name = name;
        }

        /** So many frames in buffers of any size, while 1 kHz comes in. */
        float[] pull(Random random, int frames) {
            float[] heard = new float[frames];
            float[][] in = new float[2][3000];
            float[][] out = new float[2][3000];
            for (int done = 0; done < frames; ) {
                int count =
                        Math.min(frames - done, random.nextBoolean() ? random.nextInt(1, 5) : random.nextInt(1, 3000));
                for (int i = 0; i < count; i++) {
                    in[1][i] = (float) Math.sin(2 * Math.PI * 1000 * (done + i) / rate);
                }
                callback.process(in, out, count);
                System.arraycopy(out[0], 0, heard, done, count);
                done += count;
            }
            return heard;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public int rate() {
            return rate;
        }

        @Override
        public void start(Callback sound) {
            callback = sound;
        }

        @Override
        public boolean poll() {
            return alive;
        }

        @Override
        public long underruns() {
            return 0;
        }

        @Override
        public void close() {}
    }
}
