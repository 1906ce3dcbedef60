package dev.rosin.wiring;

import dev.rosin.api.Declaration;
import dev.rosin.api.Port;
import dev.rosin.io.Failure;
import dev.rosin.patch.Nearest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The ports of one module in a patch, whether it is a plain one, a subpatch or a missing one. */
interface PortLookup {
    /**
     * The port of this name, for a use that needs a certain kind.
     *
     * @throws Failure if there is none
     */
    Socket socket(String port, Class<? extends Port> kind);

    /** The face of a module whose ports are known. {@code what} names it in messages. */
    static PortLookup of(String what, Map<String, Socket> sockets) {
        return (port, kind) -> {
            Socket socket = sockets.get(port.strip().toLowerCase(Locale.ROOT));
            if (socket != null && kind.isInstance(socket.usedAs(kind).port())) {
                return socket.usedAs(kind);
            }
            List<String> suitable = sockets.keySet().stream()
                    .filter(name -> kind.isInstance(
                            Objects.requireNonNull(sockets.get(name)).port()))
                    .toList();
            if (socket == null) {
                throw new Failure(what + " has no port '" + port + "'." + Nearest.hint(port, suitable));
            }
            throw new Failure("'" + port + "' of " + what + " is " + Socket.kindOf(socket.port())
                    + ", and a cable runs from an output to an input or knob."
                    + (suitable.isEmpty() ? "" : " Choose from: " + String.join(", ", suitable) + "."));
        };
    }

    /** This face, with ports also found by the names that they had before. */
    default PortLookup withFormerNames(Declaration declaration) {
        return (port, kind) ->
                socket(declaration.port(port.strip()).map(Port::name).orElse(port), kind);
    }

    /** This face, but a port that it lacks is told to {@code lost}, which gives the face that stands in. */
    default PortLookup orElse(Function<Failure, PortLookup> lost) {
        return (port, kind) -> {
            try {
                return socket(port, kind);
            } catch (Failure e) {
                return lost.apply(e).socket(port, kind);
            }
        };
    }

    /** The face of a module whose ports are not known: any output is {@code silence}, and all else leads nowhere. */
    static PortLookup unknown(Socket silence) {
        return (port, kind) -> Socket.unknown(silence).usedAs(kind);
    }
}
