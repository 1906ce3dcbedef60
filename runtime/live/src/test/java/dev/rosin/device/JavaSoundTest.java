package dev.rosin.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class JavaSoundTest {
    private final List<Integer> opened = new CopyOnWriteArrayList<>();
    private final List<String> notices = new CopyOnWriteArrayList<>();

    @Test
    @Timeout(60)
    void aLineThatKeepsRunningDryGrowsUntilItDoesNot() throws LineUnavailableException {
        MidiInputs none = new MidiInputs(unasked -> List.of(List::of), "", message -> {}, notices::add);
        AtomicLong writes = new AtomicLong();
        try (JavaSoundDevice device = new JavaSoundDevice(
                "card", AudioSettings.USUAL, format -> lineThatNeeds(4096, writes), none, notices::add)) {
            device.start(new Silent());
            while (opened.size() < 3) {
                assertThat(device.poll()).isTrue();
            }
            for (long enough = writes.get() + 1000; writes.get() < enough; ) {
                assertThat(device.poll()).isTrue();
            }
        }
        assertThat(opened).containsExactly(1024, 2048, 4096);
        assertThat(notices).hasSize(2).last().asString().contains("85 ms");
    }

    @Test
    void aMonoMicrophoneIsHeardOnBothSides() {
        TargetDataLine line = (TargetDataLine) Proxy.newProxyInstance(
                null, new Class<?>[] {TargetDataLine.class}, (self, method, arguments) -> switch (method.getName()) {
                    case "available" -> 512;
                    case "read" -> {
                        ByteBuffer.wrap((byte[]) arguments[0])
                                .order(ByteOrder.LITTLE_ENDIAN)
                                .putShort(2, (short) 16_384);
                        yield arguments[2];
                    }
                    default -> null;
                });
        JavaSoundDevice.Lines<TargetDataLine> monoOnly = format -> {
            if (format.getChannels() != 1) {
                throw new IllegalArgumentException("no line matches");
            }
            return line;
        };
        float[][] in = new float[2][256];
        Microphone.open(monoOnly, AudioSettings.USUAL, 1024).orElseThrow().read(in);
        assertThat(in[0]).startsWith(0, 0.5f, 0).isEqualTo(in[1]);
    }

    /** A line that is empty at every other write, unless it has so many frames. */
    private SourceDataLine lineThatNeeds(int frames, AtomicLong writes) {
        int[] bytes = new int[1];
        return (SourceDataLine) Proxy.newProxyInstance(
                null, new Class<?>[] {SourceDataLine.class}, (self, method, arguments) -> switch (method.getName()) {
                    case "open" -> {
                        bytes[0] = (Integer) arguments[1];
                        yield opened.add(bytes[0] / 4);
                    }
                    case "getBufferSize" -> bytes[0];
                    case "available" -> bytes[0] / 4 < frames && writes.get() % 2 == 1 ? bytes[0] : 0;
                    case "write" -> {
                        writes.incrementAndGet();
                        yield arguments[2];
                    }
                    default -> null;
                });
    }

    private static final class Silent implements AudioDevice.Callback {
        @Override
        public void midi(int frame, int message) {}

        @Override
        public void process(float[][] in, float[][] out, int frames) {}

        @Override
        public boolean listens() {
            return false;
        }
    }
}
