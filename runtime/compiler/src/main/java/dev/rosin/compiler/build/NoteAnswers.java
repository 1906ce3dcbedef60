package dev.rosin.compiler.build;

import dev.rosin.api.NoteStart;
import dev.rosin.api.Signal;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.LaneInput;
import dev.rosin.plan.NoteQuery;
import dev.rosin.plan.NoteValue;
import dev.rosin.term.Term;
import java.util.List;

/** What the modules in one scheduler's voices ask of each note's start. Each query has a slot in the voices. */
final class NoteAnswers implements NoteStart {
    private static final int HIGHEST = 127;

    private final int scope;
    private final Numbering<NoteQuery> queries = new Numbering<>();

    NoteAnswers(int scope) {
        this.scope = scope;
    }

    List<NoteQuery> queries() {
        return queries.all().stream().limit(NoteQuery.MOST).toList();
    }

    @Override
    public Signal key() {
        return ask(NoteQuery.Topic.KEY, 0, 0);
    }

    @Override
    public Signal slide() {
        return NoteValue.KEY.signal().minus(key());
    }

    @Override
    public Signal program() {
        return ask(NoteQuery.Topic.PROGRAM, 0, 0);
    }

    @Override
    public Signal bank() {
        return ask(NoteQuery.Topic.BANK, 0, 0);
    }

    @Override
    public Signal controller(int number) {
        return ask(NoteQuery.Topic.CONTROLLER, number, number);
    }

    @Override
    public Signal lastKeyIn(int lowest, int highest) {
        return ask(NoteQuery.Topic.LAST_KEY_IN, lowest, highest);
    }

    @Override
    public Signal repeats() {
        return ask(NoteQuery.Topic.REPEATS, 0, 0);
    }

    @Override
    public Signal othersDown() {
        return ask(NoteQuery.Topic.OTHERS_DOWN, 0, 0);
    }

    private Signal ask(NoteQuery.Topic topic, int from, int to) {
        if (from < 0 || from > to || to > HIGHEST) {
            throw new IllegalArgumentException(
                    "MIDI's keys and controllers run from 0 to 127, not from " + from + " to " + to);
        }
        int number = queries.of(new NoteQuery(topic, from, to));
        if (number >= NoteQuery.MOST) {
            throw new IllegalStateException("the modules of its voices ask more than the limit of " + NoteQuery.MOST
                    + " things of a note's start");
        }
        return Term.real(new Source.Given(Kind.NOTE, LaneInput.FIRST_ANSWER + number, scope));
    }
}
