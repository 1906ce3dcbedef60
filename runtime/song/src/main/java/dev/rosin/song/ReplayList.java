package dev.rosin.song;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** Places that each hold a few messages, in the order in which they were last filled. It does not allocate. */
final class ReplayList {
    private static final int WIDTH = 4;

    private final int[] messages;

    /** A ring through the places that are filled, and one more that stands for its ends. An empty place has -1. */
    private final int[] next;

    private final int[] previous;
    private final int ends;

    ReplayList(int places) {
        messages = new int[places * WIDTH];
        next = new int[places + 1];
        previous = new int[places + 1];
        ends = places;
        Arrays.fill(next, -1);
        next[ends] = ends;
        previous[ends] = ends;
    }

    void put(int place, int message) {
        put(place, message, 0, 0, 0);
    }

    /** Fills a place, and makes it the last. 0 is no message. */
    void put(int place, int first, int second, int third, int fourth) {
        clear(place, place + 1);
        messages[place * WIDTH] = first;
        messages[place * WIDTH + 1] = second;
        messages[place * WIDTH + 2] = third;
        messages[place * WIDTH + 3] = fourth;
        previous[place] = previous[ends];
        next[place] = ends;
        next[previous[ends]] = place;
        previous[ends] = place;
    }

    /** One of a place's messages, or 0. */
    int get(int place, int index) {
        return next[place] < 0 ? 0 : messages[place * WIDTH + index];
    }

    void clear(int from, int to) {
        for (int place = from; place < to; place++) {
            if (next[place] >= 0) {
                next[previous[place]] = next[place];
                previous[next[place]] = previous[place];
                next[place] = -1;
            }
        }
    }

    void forEach(IntConsumer action) {
        for (int place = next[ends]; place != ends; place = next[place]) {
            for (int at = place * WIDTH; at < (place + 1) * WIDTH; at++) {
                if (messages[at] != 0) {
                    action.accept(messages[at]);
                }
            }
        }
    }
}
