package com.example.vowel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.rosin.testkit.Conformance;
import dev.rosin.testkit.Rig;
import org.junit.jupiter.api.Test;

class VowelFilterTest {
    @Test
    void conforms() {
        new Conformance(new VowelFilter()).checkAll();
    }

    @Test
    void ahPassesItsFirstFormantAndEeDoesNot() {
        assertEquals(1, gainAt730(2), 0.05);
        assertEquals(0, gainAt730(0), 0.2);
    }

    private static double gainAt730(double vowel) {
        return new Rig()
                .source("sine", 1, seconds -> Math.sin(2 * Math.PI * 730 * seconds))
                .add("it", new VowelFilter())
                .set("it.vowel", vowel)
                .cable("sine.out", "it.in")
                .listen("it.out")
                .render(1)
                .left()
                .spectrum()
                .near(730)
                .amplitude();
    }
}
