package dev.rosin.device;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import java.util.Locale;
import java.util.Map;

/** What the bindings to C libraries share. */
final class NativeNames {
    /** A C callback whose arguments are of no interest. */
    public interface Listener extends com.sun.jna.Callback {
        void invoke();
    }

    /** For messages that a library would print. It is held here, since a callback is otherwise collected. */
    static final Listener IGNORE = () -> {};

    /** JNA's options for methods that are named in camel case, and for text in UTF-8. */
    static final Map<String, Object> SNAKE_CASE = Map.of(
            Library.OPTION_FUNCTION_MAPPER,
            (FunctionMapper) (library, method) ->
                    method.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT),
            Library.OPTION_STRING_ENCODING,
            "UTF-8");

    private NativeNames() {}
}
