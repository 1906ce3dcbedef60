package dev.rosin.device;

import com.sun.jna.Pointer;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Tells JACK how late the patch is, so that a recorder before or after Rosin can make up for it. */
final class JackLatency implements LibJack.LatencyListener {
    private final JackClient client;
    private final List<JackClient.Port> inputs;
    private final List<JackClient.Port> outputs;
    private final IntSupplier patch;
    private volatile int frames;

    JackLatency(JackClient client, List<JackClient.Port> inputs, List<JackClient.Port> outputs, IntSupplier patch) {
        this.client = client;
        this.inputs = inputs;
        this.outputs = outputs;
        this.patch = patch;
    }

    /** Has the server ask again if the patch's latency has changed. */
    void poll() {
        int now = patch.getAsInt();
        if (now != frames) {
            frames = now;
            LibJack.jackRecomputeTotalLatencies(client.handle());
        }
    }

    /** The latency since capture flows from the inputs to the outputs, and that until playback the other way. */
    @Override
    public void invoke(int mode, @Nullable Pointer argument) {
        int[] total = {Integer.MAX_VALUE, 0};
        int[] range = new int[2];
        for (JackClient.Port port : mode == LibJack.CAPTURE ? inputs : outputs) {
            LibJack.jackPortGetLatencyRange(port.handle(), mode, range);
            total[0] = Math.min(total[0], range[0] + frames);
            total[1] = Math.max(total[1], range[1] + frames);
        }
        for (JackClient.Port port : mode == LibJack.CAPTURE ? outputs : inputs) {
            LibJack.jackPortSetLatencyRange(port.handle(), mode, total);
        }
    }
}
