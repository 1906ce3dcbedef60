package dev.rosin.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

class EnvelopeSegmentTest {
    private static final int NOTE = 5;

    private record TwoSteps(int voices, int envelopeStep, int oversampling) implements Part {
        TwoSteps() {
            this(4, Plan.FRAMES / 2, 1);
        }

        @Override
        public Planner newPlanner(int ports, List<NoteQuery> queries) {
            throw new UnsupportedOperationException();
        }
    }

    private final Plan plan = new Plan(new TwoSteps());
    private final EnvelopeSegment contour = new EnvelopeSegment();

    @Test
    void itReadsWhatIsWrittenAndThenFollowsTheRuleUntilAPlanSaysOtherwise() {
        write(0, 0.125f, 0.25f);
        plan.shaped(NOTE, 0.25, 0, 1, 0.125);
        assertThat(read(contour, plan)).containsExactly(0, 0.125f, 0.25f);
        plan.clear();
        assertThat(plan.isEmpty()).isTrue();
        assertThat(read(contour, plan)).containsExactly(0.25f, 0.375f, 0.5f);
        write(0.5f, 0.625f, 1);
        plan.shaped(NOTE, 1, 0.5, 0.5, 0);
        assertThat(plan.isEmpty()).isFalse();
        assertThat(read(contour, plan)).containsExactly(0.5f, 0.625f, 1);
        plan.clear();
        plan.shaped(NOTE + 1, 0, 0, 0, 0);
        assertThat(read(contour, plan)).containsExactly(1, 0.75f, 0.625f);
        assertThat(read(contour, plan)).containsExactly(0.625f, 0.5625f, 0.53125f);
    }

    @Test
    void aPackedPlanAndACopiedContourGoOnWithTheSameBits() {
        write(1, 0.9f, 0.8f);
        plan.shaped(NOTE, 0.8, 0.1, 0.9999, 1e-7);
        Deque<Integer> queue = new ArrayDeque<>();
        plan.pack(queue::add);
        Plan unpacked = new Plan(new TwoSteps());
        unpacked.unpack(queue::remove);
        EnvelopeSegment other = new EnvelopeSegment();
        assertThat(queue).isEmpty();
        assertThat(read(other, unpacked)).isEqualTo(read(contour, plan));
        EnvelopeSegment copy = new EnvelopeSegment();
        copy.copy(other);
        plan.clear();
        for (int block = 0; block < 1000; block++) {
            assertThat(read(copy, plan)).isEqualTo(read(contour, plan));
        }
    }

    private void write(float... values) {
        System.arraycopy(values, 0, plan.envelopes(), NOTE * plan.points(), values.length);
    }

    private static float[] read(EnvelopeSegment reader, Plan from) {
        float[] slots = new float[6];
        reader.follow(from, NOTE, slots, 1, 2);
        return new float[] {slots[1], slots[3], slots[5]};
    }
}
