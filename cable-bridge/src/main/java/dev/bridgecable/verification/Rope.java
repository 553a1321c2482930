package dev.bridgecable.verification;

import static dev.bridgecable.model.Dimension.AREA;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.internal.service.Judged;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Section;
import dev.bridgecable.report.Data;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A hanger, a stay, a span's main cable or a user's cable, with any twin.
 *
 * @param own the measure that names it
 * @param tensions at each end and on each side by which it is judged
 */
record Rope(Combination.Limit kind, Place place, Measure own, Section section, List<Measure> tensions) {
    /** Returns the stays, each span with its hangers, and then the user's cables. */
    static List<Rope> all(BridgeMesh bridge) {
        List<Rope> ropes = new ArrayList<>(hung(bridge, Combination.Limit.STAY, bridge.stays()));
        for (Measure span : Judged.spans(bridge)) {
            BridgeParts.SpanPart part = bridge.names().span(span.row());
            ropes.add(new Rope(
                    Combination.Limit.CABLE,
                    Place.span(span.row() - 1),
                    span,
                    bridge.section(span.member(bridge)),
                    Judged.tensions(bridge, span)
                            .filter(segment -> segment.number() == 1
                                    || segment.number() == part.segments().size())
                            .toList()));
            ropes.addAll(hung(bridge, Combination.Limit.HANGER, part.hangers()));
        }
        Judged.addedCables(bridge)
                .forEach(cable -> ropes.add(new Rope(
                        Combination.Limit.CABLE,
                        new Place("cable " + cable.name(), ""),
                        cable,
                        bridge.section(cable.member(bridge)),
                        List.of(cable))));
        return ropes;
    }

    private static List<Rope> hung(BridgeMesh bridge, Combination.Limit kind, List<BridgeParts.RopePart> parts) {
        return Judged.ropes(bridge, parts).stream()
                .map(top -> new Rope(
                        kind,
                        top.rope(bridge).place(),
                        top,
                        bridge.section(top.member(bridge)),
                        Judged.tensions(bridge, top).toList()))
                .toList();
    }

    /** Returns some values of each rope, as {@code stays[]}, {@code spans[]} with their {@code hangers[]}, and {@code cables[]}. */
    static Data tree(List<Rope> ropes, Function<Rope, Data> values) {
        Function<Quantity.Part, List<Rope>> of =
                part -> ropes.stream().filter(rope -> rope.own.part() == part).toList();
        Function<Rope, Data> named =
                rope -> Data.NONE.with("name", rope.own.name()).and(values.apply(rope));
        Data tree = Data.NONE
                .with("stays", of.apply(Quantity.Part.STAY), named)
                .with(
                        "spans",
                        of.apply(Quantity.Part.SPAN),
                        (Rope span) -> values.apply(span)
                                .with(
                                        "hangers",
                                        of.apply(Quantity.Part.HANGER).stream()
                                                .filter(hanger -> hanger.own.row() == span.own.row())
                                                .toList(),
                                        (Rope hanger) -> Data.NONE
                                                .with("number", hanger.own.number())
                                                .and(values.apply(hanger))));
        return of.apply(Quantity.Part.CABLE).isEmpty()
                ? tree
                : tree.with("cables", of.apply(Quantity.Part.CABLE), named);
    }

    /** Returns the keys by which a file names a hanger or a stay. */
    Data name() {
        return kind != Combination.Limit.HANGER
                ? Data.NONE.with(kind.key(), own.name())
                : Data.NONE.with("span", own.row()).with("hanger", own.number());
    }

    /** Returns the worst of its tensions' values: the greatest ({@code sign = 1}) or the least. */
    Measure worst(int sign, ToDoubleFunction<Measure> value) {
        return Numbers.worst(tensions, one -> sign * value.applyAsDouble(one)).orElseThrow();
    }

    /** Returns the force that breaks it, or refuses under a key the limit on one that has no strength. */
    double breakingForce(Place limit) {
        return section.area()
                * section.strength()
                        .orElseThrow(() -> Diagnostic.of(
                                        "{} has a limit, but its section {} has no strength. Give it one.",
                                        place.label(),
                                        section.name())
                                .at(limit)
                                .invalid());
    }

    /** Returns {@code share × area × strength} in words. */
    Phrase resistance(double share) {
        return Phrase.of(
                "(",
                share,
                " × ",
                new Amount(section.area(), AREA),
                " × ",
                new Amount(section.strength().orElseThrow(), STRESS),
                ")");
    }

    String noun() {
        return own.part() == Quantity.Part.SPAN ? "main cable" : kind.key();
    }
}
