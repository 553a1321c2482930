package dev.bridgecable.internal.cables;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.internal.deadload.Frame;
import dev.bridgecable.internal.deadload.Mount;
import dev.bridgecable.internal.structure.BridgeDraft;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import java.util.List;
import java.util.Optional;

/** A solved cable system. Immutable. */
public interface HungCables {
    /** Returns a main cable's spans. */
    default List<SpanState> spans() {
        return List.of();
    }

    /** Returns its supports. */
    default List<Mount> mounts() {
        return List.of();
    }

    /** Returns one cable's force on a support. Its tangents meet there. */
    default Vector force(int mount) {
        List<SpanState> spans = spans();
        return (mount < spans.size() ? spans.get(mount).pullAtStart() : Vector.ZERO)
                .minus(mount > 0 ? spans.get(mount - 1).pullAtEnd() : Vector.ZERO);
    }

    /** Returns why no structure can stand on it, if its method is an approximate one. */
    default Optional<Diagnostic> approximation() {
        return Optional.empty();
    }

    /** Returns its kind's own public result, if it has one. */
    default Optional<Object> state() {
        return Optional.empty();
    }

    /** A stay with the chainage of its foot and its unstressed length. */
    record Rope(String name, Place place, double chainage, Section section, double length) {}

    /** Returns its stays, for a cutting list. */
    default List<Rope> ropes(Frame frame) {
        return List.of();
    }

    /** Returns how well it closes by itself. */
    Closure closure();

    /** Adds it to a mesh, as members. */
    void layOut(BridgeDraft draft);

    /** Returns what it adds to the report of the whole bridge. */
    CableReport report();
}
