package dev.rosin.cli;

import dev.rosin.device.Devices;
import dev.rosin.device.MidiOutputs;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code rosin devices}. */
@Command(name = "devices", description = "Lists audio and MIDI devices.", footer = "  rosin devices")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class DevicesCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Override
    public void run() {
        list("JACK (--audio jack)", Devices.jack(), Devices.pipeWireCure().orElse("no server is running"));
        list("Java Sound outputs (--audio javasound --device NAME)", Devices.outputs(), "none");
        list("MIDI inputs (--midi-in NAME)", Devices.midiInputs(), "none");
        list("MIDI outputs (--midi-out NAME)", MidiOutputs.names(), "none");
        list("No device (--audio null)", List.of(), "keeps real time, with no sound");
    }

    private void list(String heading, List<String> lines, String otherwise) {
        Terminal terminal = Terminal.of(spec);
        terminal.say(heading + ":");
        (lines.isEmpty() ? List.of(otherwise) : lines).forEach(line -> terminal.say("  " + line));
    }
}
