package dev.bridgecable.verification;

import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.internal.service.Judged;
import dev.bridgecable.internal.service.SummaryFigure;
import dev.bridgecable.internal.structure.BearingMesh;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts;
import dev.bridgecable.internal.traffic.StructureLines;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.report.Data;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A station, a bearing, a tower or a saddle, with the results that its design needs.
 *
 * @param id the keys that name it
 * @param results each as the measures of which the worst counts, such as the two of a pair
 */
record DesignPart(Phrase label, Data id, List<List<Measure>> results) {
    static final List<Quantity> OF_STATIONS = List.of(
            Quantity.MOMENT,
            Quantity.SHEAR,
            Quantity.COMPRESSION,
            Quantity.LATERAL_MOMENT,
            Quantity.TORQUE,
            Quantity.DX,
            Quantity.DY,
            Quantity.DZ);
    static final List<Quantity> OF_TOWERS =
            List.of(Quantity.BASE_MOMENT, Quantity.BASE_LATERAL_MOMENT, Quantity.BASE_COMPRESSION, Quantity.TOWER_DX);

    /** A force is cut on both sides of a node, at which it may jump. */
    static List<DesignPart> stations(BridgeMesh bridge, List<Quantity> quantities) {
        Set<Integer> loaded = Stream.concat(
                        bridge.ropes().stream().map(BridgeParts.RopePart::girderPlace),
                        bearings(bridge, BearingMesh::place))
                .collect(Collectors.toSet());
        return bridge.findGirder().stream()
                .flatMap(girder -> girder.stations().stream().map(place -> {
                    double x = girder.grid().x(place);
                    boolean jumps = place > 0
                            && place < girder.grid().beams()
                            && (loaded.contains(place)
                                    || !bridge.isMirrored()
                                    || girder.loadEdges()
                                            .anyMatch(edge -> girder.grid().snapped(edge) == x));
                    return new DesignPart(
                            Phrase.of("x = ", Amount.length(x)),
                            Data.NONE.with("x", LENGTH, x),
                            quantities.stream()
                                    .map(quantity -> sides(Measure.at(quantity, x), jumps && quantity.hasSides()))
                                    .toList());
                }))
                .toList();
    }

    /** Returns the whole girder, by its stations and some sections between them. */
    static List<DesignPart> girder(List<DesignPart> stations, Collection<Measure> between) {
        Map<Quantity, List<Measure>> sections = Stream.concat(
                        stations.stream().flatMap(DesignPart::measures), between.stream())
                .distinct()
                .collect(Collectors.groupingBy(Measure::quantity, LinkedHashMap::new, Collectors.toList()));
        return stations.isEmpty()
                ? List.of()
                : List.of(new DesignPart(Phrase.of("girder"), Data.NONE, List.copyOf(sections.values())));
    }

    /** Returns the girder's extremes, and its stations, which a file gives on their right side alone. */
    static Data data(List<DesignPart> girder, List<DesignPart> stations, ToDoubleBiFunction<Measure, Integer> value) {
        return girder.stream()
                .findAny()
                .map(whole -> whole.data(value))
                .orElse(Data.NONE)
                .with(
                        "stations",
                        stations,
                        (DesignPart part) -> new DesignPart(
                                        part.label,
                                        part.id,
                                        part.results.stream()
                                                .map(sides -> sides.subList(0, 1))
                                                .toList())
                                .data(value));
    }

    static List<DesignPart> bearings(BridgeMesh bridge) {
        return bearings(bridge, bearing -> {
                    List<List<Measure>> results = new ArrayList<>(List.of(
                            List.of(Measure.reaction(bearing.name())),
                            List.of(Measure.of(Quantity.TRAVEL, bearing.name()))));
                    Stream.of(Judged.reactions(bridge, bearing).toList())
                            .filter(pair -> pair.size() > 1)
                            .forEach(results::add);
                    Stream.of(Freedom.X, Freedom.Y)
                            .filter(freedom -> bearing.bears(bridge.mesh(), freedom))
                            .forEach(freedom ->
                                    results.add(List.of(Measure.of(Quantity.reaction(freedom), bearing.name()))));
                    if (bearing.seat().opens()) {
                        results.add(List.of(Measure.of(Quantity.OPENING, bearing.name())));
                    }
                    return named("bearing " + bearing.name(), bearing.name(), results);
                })
                .toList();
    }

    static List<DesignPart> towers(BridgeMesh bridge, boolean piers, List<Quantity> quantities) {
        return bridge.towersAndPiers().stream()
                .filter(tower -> tower.pier() == piers)
                .map(tower -> named(
                        tower.label(),
                        tower.name(),
                        quantities.stream()
                                .map(quantity -> List.of(Measure.of(quantity, tower.name())))
                                .toList()))
                .toList();
    }

    /** Returns the worse leg of each frame. */
    static List<DesignPart> legs(BridgeMesh bridge) {
        return bridge.towersAndPiers().stream()
                .filter(tower -> !Judged.legs(bridge, tower).isEmpty())
                .map(tower -> named(
                        "a leg of " + tower.name(),
                        tower.name(),
                        StructureLines.OF_LEGS.stream()
                                .map(quantity -> Judged.legs(bridge, tower).stream()
                                        .map(leg -> leg.as(quantity))
                                        .toList())
                                .toList()))
                .toList();
    }

    static List<DesignPart> saddles(BridgeMesh bridge) {
        return bridge.saddles().stream()
                .map(saddle -> named(
                        "saddle " + saddle.name(),
                        saddle.name(),
                        Stream.of(Quantity.SADDLE_LOAD, Quantity.SADDLE_PULL)
                                .map(quantity -> Judged.slips(bridge, saddle.name())
                                        .map(cable -> cable.as(quantity))
                                        .toList())
                                .toList()))
                .toList();
    }

    Stream<Measure> measures() {
        return results.stream().flatMap(List::stream);
    }

    /** Returns its keys, with each result's {@code _max} and {@code _min}. */
    Data data(ToDoubleBiFunction<Measure, Integer> value) {
        Data data = id;
        for (List<Measure> result : results) {
            for (int sign : SummaryFigure.SIGNS) {
                data = data.with(
                        result.get(0).quantity().key(sign),
                        result.get(0).quantity().dimension(),
                        worst(result, sign, value));
            }
        }
        return data;
    }

    static double worst(List<Measure> result, int sign, ToDoubleBiFunction<Measure, Integer> value) {
        return sign
                        * result.stream()
                                .mapToDouble(measure -> sign * value.applyAsDouble(measure, sign))
                                .max()
                                .orElseThrow()
                + 0.0;
    }

    private static List<Measure> sides(Measure measure, boolean both) {
        return both ? List.of(measure, measure.on(true)) : List.of(measure);
    }

    private static DesignPart named(String label, String name, List<List<Measure>> results) {
        return new DesignPart(Phrase.of(label), Data.NONE.with("name", name), results);
    }

    private static <T> Stream<T> bearings(BridgeMesh bridge, Function<BearingMesh, T> reading) {
        return bridge.findGirder().stream()
                .flatMap(girder -> girder.bearings().stream())
                .map(reading);
    }
}
