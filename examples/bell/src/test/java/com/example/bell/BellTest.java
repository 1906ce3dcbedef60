package com.example.bell;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.rosin.testkit.Conformance;
import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Spectrum;
import org.junit.jupiter.api.Test;

class BellTest {
    @Test
    void conforms() {
        new Conformance(new Bell()).checkAll();
    }

    @Test
    void itsThirdIsMinor() {
        Spectrum heard = new Rig()
                .source("strike", 1, seconds -> 1)
                .add("it", new Bell())
                .set("it.frequency", 500)
                .cable("strike.out", "it.gate")
                .listen("it.out")
                .render(1)
                .left()
                .spectrum();
        assertTrue(heard.near(600).amplitude() > 100 * heard.near(666).amplitude());
    }
}
