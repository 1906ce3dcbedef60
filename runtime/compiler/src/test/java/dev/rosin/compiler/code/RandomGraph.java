package dev.rosin.compiler.code;

import dev.rosin.compiler.graph.Denormals;
import dev.rosin.compiler.graph.Graph;
import dev.rosin.compiler.graph.GraphBuilder;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.LaneInput;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Stores;
import dev.rosin.compiler.graph.Type;
import dev.rosin.term.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** A seeded graph for one section of voices, with every kind of node and every operation. */
final class RandomGraph {
    static final int PARAMETERS = 4;
    static final int BUSES = 4;
    static final int MIXES = 12;
    static final float[] ODD_FLOATS = {
        0, -0f, 1, -1, Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, Float.MIN_VALUE, 3e38f
    };

    private final Random random;
    private final GraphBuilder graph = new GraphBuilder();
    private final Map<Type, List<Integer>> values = Map.of(Type.FLOAT, new ArrayList<>(), Type.INT, new ArrayList<>());
    private final List<Integer> unstored = new ArrayList<>();
    private final List<Stores.Cell> cells = new ArrayList<>();
    private final List<Stores.Line> lines = new ArrayList<>();
    private final List<Stores.Area> buffers = new ArrayList<>();
    private final List<List<Integer>> fetches = new ArrayList<>();
    private final List<float[]> tables = new ArrayList<>();

    RandomGraph(long seed) {
        random = new Random(seed);
    }

    /** With {@code oneLoop}, the first states are stored last, so that most of the graph is a single cycle. */
    Graph build(int steps, boolean oneLoop) {
        for (int i = 0; i < 6; i++) {
            leaf();
            keep(constant(Type.FLOAT));
            keep(constant(Type.INT));
        }
        int mix = 0;
        for (int step = 1; step <= steps; step++) {
            switch (random.nextInt(20)) {
                case 0, 1 -> leaf();
                case 2 -> state();
                case 3 -> lookUp();
                case 4 -> store(oneLoop ? unstored.size() - 1 : 0, oneLoop ? 3 : 0);
                case 5 -> fetch();
                default -> compute(Op.values()[random.nextInt(Op.values().length)]);
            }
            if (step % (steps / MIXES) == 0 && mix < MIXES) {
                int both = op(
                        Op.ADD,
                        Type.FLOAT,
                        pick(Type.FLOAT),
                        op(Op.TO_FLOAT, Type.FLOAT, clamp(pick(Type.INT), -99, 99)));
                add(Kind.ACCUMULATE, Type.NONE, mix, both);
                // The optimizer keeps what is sent, so each mix is sent.
                int sum = graph.add(new Node(Kind.MIX, Type.FLOAT, mix, List.of(), Node.ONCE, ""));
                graph.add(new Node(Kind.SEND, Type.NONE, BUSES + mix++, List.of(sum), Node.ONCE, ""));
            }
        }
        while (!unstored.isEmpty()) {
            store(0, 0);
        }
        for (int line = 0; line < lines.size(); line++) {
            add(Kind.WRITE, Type.NONE, line, pick(Type.FLOAT));
        }
        for (int buffer = 0; buffer < buffers.size(); buffer++) {
            List<Integer> earlier = fetches.get(buffer);
            for (int write = 0; write < 2; write++) {
                List<Integer> inputs = new ArrayList<>(List.of(
                        pick(Type.FLOAT),
                        clamp(smallInt(), 0, buffers.get(buffer).size())));
                inputs.addAll(earlier);
                earlier = List.of(add(Kind.PUT, Type.NONE, buffer, inputs.toArray(Integer[]::new)));
            }
        }
        List<Stores.Parameter> parameters = IntStream.range(0, PARAMETERS)
                .mapToObj(i -> new Stores.Parameter("p" + i, anyFloat(random)))
                .toList();
        return Denormals.flush(graph.build(new Stores(parameters, cells, lines, buffers, tables)));
    }

    static float anyFloat(Random random) {
        return random.nextInt(12) == 0 ? ODD_FLOATS[random.nextInt(ODD_FLOATS.length)] : (float) random.nextGaussian();
    }

    private void leaf() {
        keep(
                switch (random.nextInt(6)) {
                    case 0 ->
                        graph.add(new Node(
                                Kind.PARAMETER, Type.FLOAT, random.nextInt(PARAMETERS), List.of(), Node.ANYWHERE, ""));
                    case 1 -> add(Kind.ENVELOPE, Type.FLOAT, random.nextInt(2));
                    case 2 -> add(Kind.RAMP, Type.FLOAT, 1 << random.nextInt(7));
                    case 3 -> add(Kind.BUS, Type.FLOAT, random.nextInt(BUSES));
                    default -> add(Kind.NOTE, Type.FLOAT, random.nextInt(LaneInput.SLOTS));
                });
    }

    private void state() {
        Type type = anyType();
        cells.add(new Stores.Cell(
                "", "c" + cells.size(), type, graph.node(constant(type)).detail(), Stores.Use.STATE));
        unstored.add(keep(add(Kind.STATE, type, cells.size() - 1)));
    }

    private void store(int index, int leaving) {
        if (unstored.size() > leaving) {
            int state = unstored.remove(index);
            add(
                    Kind.STORE,
                    Type.NONE,
                    graph.node(state).detail(),
                    state,
                    pick(graph.node(state).type()));
        }
    }

    private void lookUp() {
        if (random.nextBoolean()) {
            float[] table = new float[1 + random.nextInt(40)];
            IntStream.range(0, table.length).forEach(i -> table[i] = anyFloat(random));
            tables.add(table);
            keep(add(Kind.TABLE, Type.FLOAT, tables.size() - 1, clamp(smallInt(), 0, table.length - 1)));
            return;
        }
        if (lines.isEmpty() || random.nextBoolean()) {
            lines.add(new Stores.Line("", "l" + lines.size(), 1 + random.nextInt(70)));
        }
        int line = random.nextInt(lines.size());
        keep(add(
                Kind.READ,
                Type.FLOAT,
                line,
                clamp(smallInt(), 1, lines.get(line).longest())));
    }

    private void fetch() {
        if (buffers.isEmpty() || random.nextInt(3) == 0) {
            buffers.add(new Stores.Area("", "b" + buffers.size(), 1 + random.nextInt(70), 0, Optional.empty()));
            fetches.add(new ArrayList<>());
        }
        int buffer = random.nextInt(buffers.size());
        fetches.get(buffer)
                .add(keep(add(
                        Kind.FETCH,
                        Type.FLOAT,
                        buffer,
                        clamp(smallInt(), 0, buffers.get(buffer).size() - 1))));
    }

    private void compute(Op op) {
        Type f = Type.FLOAT;
        Type i = Type.INT;
        Type compared = op == Op.IF_AT_MOST ? f : anyType();
        Type chosen = anyType();
        int result = switch (op) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE -> op(op, f, pick(f), operand(f));
            case MULTIPLY_ADD -> op(op, f, pick(f), operand(f), pick(f));
            case NEGATE, ABS, SQRT, FLUSH -> op(op, f, pick(f));
            case TO_FLOAT, FROM_BITS -> op(op, f, pick(i));
            case BITS -> op(op, i, withoutNaN(pick(f)));
            case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> op(op, i, pick(i), whole(random.nextInt(32)));
            case IF_LESS, IF_AT_MOST, IF_EQUAL ->
                op(op, chosen, pick(compared), operand(compared), pick(chosen), operand(chosen));
            default -> op(op, i, pick(i), operand(i));
        };
        // Left alone, NaN would soon be all there is to compare.
        keep(graph.node(result).type() == f && random.nextInt(3) == 0 ? tamed(result) : result);
    }

    private int tamed(int x) {
        return op(
                Op.IF_LESS,
                Type.FLOAT,
                op(Op.ABS, Type.FLOAT, x),
                graph.add(Node.constant(1e6f)),
                x,
                add(Kind.BUS, Type.FLOAT, 0));
    }

    private int withoutNaN(int x) {
        return op(Op.IF_EQUAL, Type.FLOAT, x, x, x, graph.add(Node.constant(2)));
    }

    private int smallInt() {
        return op(Op.AND, Type.INT, pick(Type.INT), whole(63));
    }

    private int clamp(int x, int low, int high) {
        return op(Op.INT_MIN, Type.INT, op(Op.INT_MAX, Type.INT, x, whole(low)), whole(high));
    }

    private int operand(Type type) {
        return random.nextInt(5) == 0
                ? constant(type)
                : values.get(type).get(random.nextInt(values.get(type).size()));
    }

    /** One of the latest, which makes long chains. */
    private int pick(Type type) {
        List<Integer> known = values.get(type);
        return known.get(known.size() - 1 - random.nextInt(Math.min(4, known.size())));
    }

    private int constant(Type type) {
        return type == Type.FLOAT
                ? graph.add(Node.constant(random.nextInt(4) == 0 ? random.nextInt(2) : anyFloat(random)))
                : whole(random.nextBoolean() ? random.nextInt(3) - 1 : random.nextInt());
    }

    private int whole(int value) {
        return graph.add(Node.constant(Type.INT, value));
    }

    private Type anyType() {
        return random.nextInt(3) == 0 ? Type.INT : Type.FLOAT;
    }

    private int op(Op op, Type type, Integer... inputs) {
        return graph.add(Node.compute(op, type, "", inputs));
    }

    private int add(Kind kind, Type type, int detail, Integer... inputs) {
        return graph.add(new Node(kind, type, detail, List.of(inputs), 0, ""));
    }

    private int keep(int node) {
        values.get(graph.node(node).type()).add(node);
        return node;
    }
}
