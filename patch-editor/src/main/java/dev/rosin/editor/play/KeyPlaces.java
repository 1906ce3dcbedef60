package dev.rosin.editor.play;

import com.formdev.flatlaf.util.SystemInfo;
import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.awt.event.KeyEvent;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where the computer's letter keys lie, whatever its layout. A place is named by the letter that QWERTY has there. It
 * belongs to the event thread.
 */
public final class KeyPlaces {
    /** The places by their PC scan codes, and by the key codes of macOS. */
    private static final String SCAN_CODES = " ".repeat(16) + "QWERTYUIOP    ASDFGHJKL     ZXCVBNM";

    private static final String MAC_CODES = "ASDFHGZXCV BQWERYT             OU IP LJ K    NM";

    /** X11 counts keys from here. */
    private static final int X_OFFSET = 8;

    private static final int LATIN_1 = 256;

    /** A key event has no getter for these, and tells them only in its description. */
    private static final Pattern CODES = Pattern.compile("rawCode=(\\d+).*scancode=(\\d+)");

    /** On macOS, the place of each key that is down, by its code. */
    private final Map<Integer, Integer> down = new HashMap<>();

    /** The place of a key that is pressed or released, or 0 if it is none of the letters'. */
    public int of(KeyEvent event) {
        if (SystemInfo.isMacOS) {
            return event.getID() == KeyEvent.KEY_PRESSED
                    ? down.computeIfAbsent(event.getExtendedKeyCode(), code -> newlyDownOnMac(event.getKeyCode()))
                    : Objects.requireNonNullElse(down.remove(event.getExtendedKeyCode()), 0);
        }
        Matcher codes = CODES.matcher(event.paramString());
        int scanCode = !codes.find()
                ? 0
                : SystemInfo.isWindows ? Integer.parseInt(codes.group(2)) : Integer.parseInt(codes.group(1)) - X_OFFSET;
        // An event that a program has made comes from no key.
        return scanCode <= 0
                ? event.getKeyCode()
                : scanCode < SCAN_CODES.length() && SCAN_CODES.charAt(scanCode) != ' '
                        ? SCAN_CODES.charAt(scanCode)
                        : 0;
    }

    /** For when the window loses the keyboard, and would never hear of the releases. */
    public void releaseAll() {
        down.clear();
    }

    /** What the system's layout has in each place, as far as it tells. It is slow, and any thread may ask. */
    public static Map<Integer, Character> labels() {
        try {
            if (SystemInfo.isWindows) {
                Function map = NativeLibrary.getInstance("user32").getFunction("MapVirtualKeyW");
                // From a scan code to a virtual key, and from that to its character.
                return labels(code -> map.invokeInt(new Object[] {map.invokeInt(new Object[] {code, 1}), 2}));
            }
            return SystemInfo.isMacOS ? Map.of() : labelsOfX();
        } catch (LinkageError noLibrary) {
            return Map.of();
        }
    }

    private static Map<Integer, Character> labelsOfX() {
        NativeLibrary x = NativeLibrary.getInstance("libX11.so.6");
        Pointer display = x.getFunction("XOpenDisplay").invokePointer(new Object[] {null});
        if (display == null) {
            return Map.of();
        }
        try {
            return labels(code ->
                    x.getFunction("XkbKeycodeToKeysym").invokeInt(new Object[] {display, code + X_OFFSET, 0, 0}));
        } finally {
            x.getFunction("XCloseDisplay").invokeInt(new Object[] {display});
        }
    }

    private static Map<Integer, Character> labels(IntUnaryOperator byScanCode) {
        Map<Integer, Character> labels = new HashMap<>();
        for (int code = 0; code < SCAN_CODES.length(); code++) {
            int label = SCAN_CODES.charAt(code) == ' ' ? 0 : byScanCode.applyAsInt(code);
            if (label > ' ' && label < LATIN_1) {
                labels.put((int) SCAN_CODES.charAt(code), (char) label);
            }
        }
        return labels;
    }

    /** Java on macOS does not say which key it was, so the system is asked which are down. */
    private int newlyDownOnMac(int otherwise) {
        try {
            Function isDown = NativeLibrary.getInstance("CoreGraphics").getFunction("CGEventSourceKeyState");
            return IntStream.range(0, MAC_CODES.length())
                    .filter(code -> MAC_CODES.charAt(code) != ' ' && !down.containsValue((int) MAC_CODES.charAt(code)))
                    .filter(code -> (byte) isDown.invokeInt(new Object[] {0, code}) != 0)
                    .map(MAC_CODES::charAt)
                    .findFirst()
                    .orElse(otherwise);
        } catch (LinkageError noLibrary) {
            return otherwise;
        }
    }
}
