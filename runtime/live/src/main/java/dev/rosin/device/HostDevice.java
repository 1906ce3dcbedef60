package dev.rosin.device;

import com.sun.jna.Callback;

/** Stands for a plug-in's host, which pulls the sound by itself and cannot be lost. */
public record HostDevice(int rate) implements AudioDevice {
    @Override
    public String name() {
        return "In the host";
    }

    @Override
    public void start(Callback callback) {}

    @Override
    public boolean poll() {
        return true;
    }

    @Override
    public long underruns() {
        return 0;
    }

    @Override
    public void close() {}
}
