package dev.rosin.wiring;

import dev.rosin.api.Port;
import dev.rosin.patch.Export;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A port of a subpatch, as the patch that uses it sees it.
 *
 * @param port its kind, unit and range
 * @param initial its value where the outer patch sets none, in the port's own type; an output has none
 */
public record Exported(String name, Port port, Optional<Object> initial, String help) {
    /** The ports of a patch. One that leads nowhere is left out, and other faults in the patch do not matter. */
    public static List<Exported> of(PatchFile file, Catalog catalog) {
        Map<String, Socket> sockets = new Binder(catalog, new SubpatchFiles(file)).exports(file);
        List<Exported> ports = new ArrayList<>();
        for (Export export : file.patch().ports()) {
            Socket socket = sockets.get(export.name().toLowerCase(Locale.ROOT));
            if (socket != null && !socket.targets().isEmpty()) {
                Socket.Target first = socket.targets().get(0);
                Optional<Object> initial = first.setting();
                String help = export.detail("help")
                        .map(Value::asText)
                        .orElse(first.port().help());
                ports.add(new Exported(export.name(), socket.port(), initial, help));
            }
        }
        return ports;
    }
}
