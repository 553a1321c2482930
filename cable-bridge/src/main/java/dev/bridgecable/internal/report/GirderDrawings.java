package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.deadload.SolvedGirder;
import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.internal.deadload.Camber;
import dev.bridgecable.internal.deadload.FrameState;
import dev.bridgecable.internal.deadload.GirderLayout;
import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.deadload.GirderStations;
import dev.bridgecable.internal.deadload.TowerFrame;
import dev.bridgecable.internal.deadload.TreeForces;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A girder's and its towers' dead-load forces as pictures. */
final class GirderDrawings {
    /** A quantity at a share of a segment. */
    private interface OnSegment {
        double at(int segment, double share);
    }

    /** Cambers as shares of the girder's length: what is zero, and what is too small to draw between nodes that have none. */
    private static final double ROUNDING = 1e-10;

    private static final double RIPPLE = 1e-6;

    private GirderDrawings() {}

    static List<Drawing> all(FrameState state) {
        TreeForces forces = state.chosen().girder();
        List<Drawing> drawings = new ArrayList<>(List.of(alongGirder(
                state,
                Plot.of("girder_moments", "Girder moments, sagging drawn downward")
                        .y("moment", MOMENT)
                        .downward(),
                "Moment",
                forces::moment,
                SolvedGirder.Node::moment)));
        if (!state.frame().bentTowers().isEmpty()) {
            drawings.add(towerMoments(state));
        }
        if (hasCamber(state.girder(), state.frame().girder().length())) {
            drawings.add(alongGirder(
                    state,
                    Plot.of("camber", "Camber: the shape to fabricate, less the design level")
                            .y("camber", LENGTH),
                    "Camber",
                    new Camber(state.chosen())::at,
                    SolvedGirder.Node::camber));
        }
        return drawings;
    }

    /** A girder that hangers hold like rigid supports has none to speak of. */
    private static boolean hasCamber(SolvedGirder girder, double length) {
        return girder.maxCamber().isPresent()
                && (girder.nodes().stream().anyMatch(node -> Math.abs(node.camber()) >= ROUNDING * length)
                        || Math.max(
                                        girder.maxCamber().getAsDouble(),
                                        -girder.minCamber().orElseThrow())
                                >= RIPPLE * length);
    }

    private static Drawing towerMoments(FrameState state) {
        Plot plot = Plot.of("tower_moments", "Tower moments, positive where they push the top toward +x")
                .x("z", LENGTH)
                .y("moment", MOMENT);
        for (TowerFrame tower : state.frame().bentTowers()) {
            plot.line(
                    tower.name() + (tower.tower().isFrame() ? ", +y leg" : ""),
                    along(
                            tower.topLevel(),
                            segment -> 1,
                            (segment, share) ->
                                    tower.tree().point(segment, share).z(),
                            (segment, share) -> -state.forces(tower).moment(segment, share)));
        }
        return plot.build();
    }

    /** Draws a quantity against x. Every station is among the points, so a long bare span gets its share of them. */
    private static Drawing alongGirder(
            FrameState state, Plot plot, String label, OnSegment quantity, ToDoubleFunction<SolvedGirder.Node> atNode) {
        GirderLayout layout = state.frame().girder();
        List<GirderSeat> seats = layout.seats();
        return plot.line(label, along(layout.segmentCount(), new GirderStations(layout)::parts, layout::x, quantity))
                .markers(
                        "At the bearings",
                        Points.of(
                                        seats,
                                        GirderSeat::x,
                                        seat -> atNode.applyAsDouble(
                                                state.girder().nodes().get(seat.node())))
                                .named(i -> seats.get(i).name()))
                .build();
    }

    /** Returns a quantity against a coordinate. Each segment has both its ends, so that jumps show. */
    private static Points along(int segments, IntUnaryOperator parts, OnSegment coordinate, OnSegment quantity) {
        int count = IntStream.range(0, segments).map(parts).sum();
        int piecesOfAPart = count > 1000 ? 2 : Math.max(8, 400 / count);
        DoubleStream.Builder places = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        for (int segment = 0; segment < segments; segment++) {
            int pieces = parts.applyAsInt(segment) * piecesOfAPart;
            for (int k = 0; k <= pieces; k++) {
                places.add(coordinate.at(segment, (double) k / pieces));
                values.add(quantity.at(segment, (double) k / pieces));
            }
        }
        double[] x = places.build().toArray();
        double[] y = values.build().toArray();
        return Points.indexed(x.length, k -> x[k], k -> y[k]);
    }
}
