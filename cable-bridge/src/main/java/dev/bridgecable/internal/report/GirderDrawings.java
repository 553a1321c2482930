package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.internal.deadload.BeamChain;
import dev.bridgecable.internal.deadload.ChainForces;
import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.deadload.GirderStations;
import dev.bridgecable.internal.deadload.GirderView;
import dev.bridgecable.model.Point;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A girder and its towers as pictures. */
public final class GirderDrawings {
    /** A quantity at a share of a segment. */
    private interface OnSegment {
        double at(int segment, double share);
    }

    /** Cambers as shares of the girder's length: what is zero, and what is too small to draw between nodes that have none. */
    private static final double ROUNDING = 1e-10;

    private static final double RIPPLE = 1e-6;

    private GirderDrawings() {}

    /** Returns a girder's or a tower's axis in elevation. */
    public static Points axis(BeamChain chain) {
        return Points.indexed(chain.nodeCount(), chain::x, chain::z);
    }

    public static Drawing moments(DeadLoadState state) {
        ChainForces forces = state.girder();
        return Plot.of("girder_moments", "Girder moments, sagging drawn downward")
                .y("moment", MOMENT)
                .downward()
                .line("Moment", alongGirder(state, forces::moment))
                .markers("At the bearings", atBearings(state, forces::moment))
                .build();
    }

    /** Returns nothing for a girder with no camber to speak of, such as one that hangers hold like rigid supports. */
    public static Optional<Drawing> camber(DeadLoadState state) {
        GirderView girder = new GirderView(state);
        double length = state.layout().length();
        if (girder.nodes().stream().allMatch(node -> Math.abs(node.camber()) < ROUNDING * length)
                && Math.max(girder.maxCamber(), -girder.minCamber()) < RIPPLE * length) {
            return Optional.empty();
        }
        return Optional.of(Plot.of("camber", "Camber: the shape to fabricate, less the design level")
                .y("camber", LENGTH)
                .line("Camber", alongGirder(state, girder::camber))
                .markers(
                        "At the bearings",
                        atBearings(state, i -> girder.nodes().get(i).camber()))
                .build());
    }

    public static Drawing towerMoments(DeadLoadState state) {
        Plot plot = Plot.of("tower_moments", "Tower moments, positive where they push the top toward +x")
                .x("z", LENGTH)
                .y("moment", MOMENT);
        state.towers()
                .forEach(tower -> plot.line(
                        tower.name(),
                        along(
                                tower.axis().chain(),
                                segment -> 1,
                                Point::z,
                                (segment, share) -> -tower.forces().moment(segment, share))));
        return plot.build();
    }

    private static Points atBearings(DeadLoadState state, IntToDoubleFunction ofNode) {
        List<GirderSeat> seats = state.layout().seats();
        return Points.of(seats, GirderSeat::x, seat -> ofNode.applyAsDouble(seat.node()))
                .named(i -> seats.get(i).name());
    }

    /** Returns a quantity against x. Every station is among the points, so a long bare span gets its share of them. */
    private static Points alongGirder(DeadLoadState state, OnSegment quantity) {
        GirderStations stations = new GirderStations(state.layout());
        return along(state.layout().chain(), stations::parts, Point::x, quantity);
    }

    /** Returns a quantity against a coordinate. Each segment has both its ends, so that jumps show. */
    private static Points along(
            BeamChain chain, IntUnaryOperator parts, ToDoubleFunction<Point> coordinate, OnSegment quantity) {
        int count = IntStream.range(0, chain.segmentCount()).map(parts).sum();
        int piecesOfAPart = count > 1000 ? 2 : Math.max(8, 400 / count);
        DoubleStream.Builder places = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        for (int segment = 0; segment < chain.segmentCount(); segment++) {
            int pieces = parts.applyAsInt(segment) * piecesOfAPart;
            for (int k = 0; k <= pieces; k++) {
                places.add(coordinate.applyAsDouble(chain.point(segment, (double) k / pieces)));
                values.add(quantity.at(segment, (double) k / pieces));
            }
        }
        double[] x = places.build().toArray();
        double[] y = values.build().toArray();
        return Points.indexed(x.length, k -> x[k], k -> y[k]);
    }
}
