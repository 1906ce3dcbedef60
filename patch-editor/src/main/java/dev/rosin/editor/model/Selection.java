package dev.rosin.editor.model;

import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchModule;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What is selected: modules by id, and notes and a cable by their place in the patch. */
public record Selection(Set<String> modules, Set<Integer> notes, OptionalInt cable) {
    public static final Selection NOTHING = of(List.of(), List.of());

    public Selection {
        modules = Set.copyOf(modules);
        notes = Set.copyOf(notes);
    }

    public static Selection of(Collection<String> modules, Collection<Integer> notes) {
        return new Selection(Set.copyOf(modules), Set.copyOf(notes), OptionalInt.empty());
    }

    public static Selection ofModule(String id) {
        return of(List.of(id), List.of());
    }

    public static Selection ofNote(int index) {
        return of(List.of(), List.of(index));
    }

    public static Selection ofCable(int index) {
        return new Selection(Set.of(), Set.of(), OptionalInt.of(index));
    }

    public static Selection all(Patch patch) {
        return of(
                patch.modules().stream().map(PatchModule::id).toList(),
                IntStream.range(0, StickyNote.in(patch).size()).boxed().toList());
    }

    /** The modules and notes that an edit added. */
    public static Selection added(Patch before, Patch after) {
        return all(after).toggle(all(before));
    }

    /** Whether it has a module, in any letter case. */
    public boolean has(String id) {
        return modules.contains(id) || modules.stream().anyMatch(id::equalsIgnoreCase);
    }

    /** The module, if just one is selected. */
    public Optional<String> single() {
        return modules.size() == 1 && notes.isEmpty() ? modules.stream().findAny() : Optional.empty();
    }

    /** Whether it has modules or notes, which can be moved and copied. */
    public boolean hasBoxes() {
        return !modules.isEmpty() || !notes.isEmpty();
    }

    /** What is in one of the two selections, but not in both. */
    public Selection toggle(Selection other) {
        return of(either(modules, other.modules), either(notes, other.notes));
    }

    /** What is left of it after an edit. A place in a list means nothing once that list has another length. */
    Selection after(Patch before, Patch after) {
        Set<String> left = new HashSet<>(all(after).modules);
        left.retainAll(modules);
        return new Selection(
                left,
                StickyNote.in(before).size() == StickyNote.in(after).size() ? notes : Set.of(),
                before.cables().size() == after.cables().size() ? cable : OptionalInt.empty());
    }

    private static <T> List<T> either(Set<T> one, Set<T> other) {
        return Stream.concat(one.stream(), other.stream())
                .filter(item -> one.contains(item) != other.contains(item))
                .toList();
    }
}
