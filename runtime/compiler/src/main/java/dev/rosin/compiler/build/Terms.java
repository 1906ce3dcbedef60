package dev.rosin.compiler.build;

import dev.rosin.term.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks over terms. */
final class Terms {
    private Terms() {}

    /** Visits each term under a root that is not {@code done}, after its operands. A visit must make it done. */
    static void bottomUp(Term root, Predicate<Term> done, Consumer<Term> visit) {
        Deque<Term> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Term term = pending.element();
            if (done.test(term)) {
                pending.pop();
            } else {
                Term operand = firstUndone(term.operands(), done);
                if (operand == null) {
                    visit.accept(pending.pop());
                } else {
                    pending.push(operand);
                }
            }
        }
    }

    private static @Nullable Term firstUndone(List<Term> terms, Predicate<Term> done) {
        for (Term term : terms) {
            if (!done.test(term)) {
                return term;
            }
        }
        return null;
    }

    /** The cables on which some terms depend within the same sample. */
    static List<Source.CableEnd> cablesUnder(List<Term> roots) {
        Set<Term> seen = new HashSet<>();
        Set<Source.CableEnd> cables = new LinkedHashSet<>();
        for (Term root : roots) {
            bottomUp(root, seen::contains, term -> {
                seen.add(term);
                if (term.action() instanceof Source.CableEnd cable) {
                    cables.add(cable);
                }
            });
        }
        return List.copyOf(cables);
    }

    /** The different terms that some roots are made of. */
    static Set<Term> under(Stream<Term> roots) {
        Set<Term> seen = new HashSet<>();
        roots.forEach(root -> bottomUp(root, seen::contains, seen::add));
        return seen;
    }
}
