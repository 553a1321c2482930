package dev.bridgecable.selfanchored.internal.report;

import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.internal.report.ErectionDrawings;
import dev.bridgecable.internal.report.ErectionKeys.Staged;
import dev.bridgecable.internal.report.ErectionKeys;
import dev.bridgecable.internal.report.SetOutKeys;
import dev.bridgecable.internal.report.SetOutTables;
import dev.bridgecable.internal.staging.StageReading;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.structure.BridgeParts.SupportPart;
import dev.bridgecable.model.Point;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.selfanchored.FreeCable;
import dev.bridgecable.structure.CableSetOut;
import dev.bridgecable.structure.LoadedState;
import dev.bridgecable.structure.StagedState;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The keys, tables and drawings of a self-anchored bridge's free cable. */
public final class FreeCableReport {
    private FreeCableReport() {}

    /** Returns a stage's keys, in which each span also has its clamps' marks and its cutting list. */
    public static Keys<StagedState> keys(FreeCable free) {
        Function<Staged<LoadedState.LoadedSpan>, CableSetOut.SaggedSpan> sagged =
                span -> free.setOut().spans().get(span.number() - 1);
        return ErectionKeys.stage(ErectionKeys.SPAN
                .objects("clamps", sagged.andThen(SetOutKeys::clamps), SetOutKeys.CLAMP)
                .values("pin_to_pin_lengths", LENGTH, span -> sagged.apply(span).pinToPinLengths())
                .values("shop_lengths", LENGTH, span -> sagged.apply(span).shopLengths()));
    }

    public static List<Table> tables(FreeCable free) {
        StageReading stage = StageReading.of(free.stage());
        BridgeMesh bridge = stage.bridge();
        Stream<Table> own = Stream.of(
                Tables.of(
                                "free_cable_spans",
                                "Free cable: spans",
                                ErectionKeys.staged(stage, stage.state().spans()))
                        .count("span", Staged::number)
                        .columns(ErectionKeys.SPAN)
                        .build(),
                Tables.of(
                                "free_cable_saddles",
                                "Free cable: the saddles' offsets",
                                ErectionKeys.staged(stage, stage.state().saddles()))
                        .columns(ErectionKeys.SADDLE)
                        .build());
        List<Table> setOut = SetOutTables.of(
                free.setOut(), bridge.supports().stream().map(SupportPart::name).toList(), (span, index) -> {
                    RopePart hanger = bridge.spans().get(span).hangers().get(index);
                    return new SetOutTables.Hung(
                            hanger.mark(),
                            () -> bridge.section(hanger.member()),
                            bridge.girder().grid().x(hanger.girderPlace()));
                });
        return Stream.concat(own, setOut.stream()).toList();
    }

    /** Returns the elevation, and for a spatial cable its plan. */
    public static List<Drawing> drawings(FreeCable free) {
        StageReading stage = StageReading.of(free.stage());
        Drawing elevation = ErectionDrawings.stage("free_cable", "The free cable, over the finished bridge", stage);
        if (free.setOut().spans().stream()
                .flatMap(span -> span.clamps().stream())
                .allMatch(clamp -> clamp.swing().isEmpty())) {
            return List.of(elevation);
        }
        BridgeMesh bridge = stage.bridge();
        List<Integer> nodes = Stream.concat(
                        Stream.of(bridge.supports().get(0).node()),
                        bridge.spans().stream()
                                .flatMap(span -> span.segments().stream())
                                .map(segment -> bridge.cable(segment).end()))
                .toList();
        return List.of(
                elevation,
                Plot.of("free_cable_plan", "One cable in plan: how far the clamps swing")
                        .y("y", LENGTH)
                        .line(
                                "Free cable",
                                Points.of(
                                        nodes.stream()
                                                .map(stage.built().solution()::position)
                                                .toList(),
                                        Point::x,
                                        Point::y))
                        .line(
                                "Finished",
                                Points.of(
                                        nodes.stream()
                                                .map(bridge.mesh()::position)
                                                .toList(),
                                        Point::x,
                                        Point::y))
                        .build());
    }
}
