package dev.rosin.compiler.code;

import dev.rosin.compiler.code.Addresses.Array;
import dev.rosin.compiler.dialect.Dialect;
import dev.rosin.compiler.dialect.Dialect.Push;
import dev.rosin.compiler.dialect.Element;
import dev.rosin.compiler.dialect.Local;
import dev.rosin.compiler.graph.Type;
import java.util.LinkedHashMap;
import java.util.Map;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Slots of a few voices, repeated in scratch memory until they fill a vector with several samples of each. */
final class Repeats {
    private record Slots(Type type, int first, int count) {}

    private final MethodVisitor code;
    private final Addresses at;
    private final Dialect narrow;
    private final int times;
    private final Map<Slots, Integer> starts = new LinkedHashMap<>();
    private int elements;

    /** {@code narrow} spells a slot of the voices, and a vector holds that so many times. */
    Repeats(MethodVisitor code, Addresses at, Dialect narrow, int times) {
        this.code = code;
        this.at = at;
        this.narrow = narrow;
        this.times = times;
    }

    /** Where the vector is for one of so many slots in a row, which the code chooses. */
    Element of(Type type, int firstSlot, int count, Push which) {
        int width = times * narrow.width();
        int start = starts.computeIfAbsent(new Slots(type, firstSlot, count), unseen -> elements);
        elements = Math.max(elements, start + count * width);
        Push index = () -> {
            which.emit();
            code.visitLdcInsn(width);
            code.visitInsn(Opcodes.IMUL);
        };
        return new Element(at.array(arrayOf(type)), index, start);
    }

    /** How much of either array it takes. */
    int elements() {
        return elements;
    }

    /** Makes all that were asked for. */
    void fill() {
        starts.forEach((slots, start) -> {
            for (int i = 0; i < slots.count(); i++) {
                narrow.load(code, slots.type(), at.slot(slots.type(), slots.first() + i));
                Local value = at.newLocal(narrow.loadOpcode(slots.type())).set();
                for (int copy = 0; copy < times; copy++) {
                    Element place = at.element(arrayOf(slots.type()), start + (i * times + copy) * narrow.width());
                    narrow.store(code, slots.type(), place, value);
                }
            }
        });
    }

    private static Array arrayOf(Type type) {
        return type == Type.FLOAT ? Array.FLOAT_REPEATS : Array.INT_REPEATS;
    }
}
