package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.internal.girder.BeamChain;
import dev.bridgecable.internal.girder.ChainForces;
import dev.bridgecable.internal.girder.DeadLoadState;
import dev.bridgecable.internal.girder.GirderSeat;
import dev.bridgecable.internal.girder.GirderView;
import dev.bridgecable.internal.plot.Plot;
import dev.bridgecable.internal.plot.Points;
import dev.bridgecable.model.Drawing;
import dev.bridgecable.structure.SolvedGirder;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** A girder and its towers as pictures. */
public final class GirderDrawings {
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
                .line("Moment", along(forces, forces.chain()::x, 1))
                .markers("At the bearings", atBearings(state, forces::moment))
                .build();
    }

    /** Returns nothing for a girder without camber, such as one on rigid supports, whose rounding would fill the picture. */
    public static Optional<Drawing> camber(DeadLoadState state) {
        List<SolvedGirder.GirderNode> nodes = new GirderView(state).nodes();
        IntToDoubleFunction camber = i -> nodes.get(i).camber();
        if (nodes.stream()
                .allMatch(
                        node -> Math.abs(node.camber()) < 1e-10 * state.layout().length())) {
            return Optional.empty();
        }
        return Optional.of(Plot.of("camber", "Camber at the nodes: the shape to fabricate, less the design level")
                .y("camber", LENGTH)
                .line("Camber", Points.indexed(nodes.size(), state.layout().chain()::x, camber))
                .markers("At the bearings", atBearings(state, camber))
                .build());
    }

    public static Drawing towerMoments(DeadLoadState state) {
        Plot plot = Plot.of("tower_moments", "Tower moments, positive where they push the top toward +x")
                .x("z", LENGTH)
                .y("moment", MOMENT);
        state.towers()
                .forEach(tower -> plot.line(
                        tower.name(), along(tower.forces(), tower.axis().chain()::z, -1)));
        return plot.build();
    }

    private static Points atBearings(DeadLoadState state, IntToDoubleFunction ofNode) {
        List<GirderSeat> seats = state.layout().seats();
        return Points.of(seats, GirderSeat::x, seat -> ofNode.applyAsDouble(seat.node()))
                .named(i -> seats.get(i).name());
    }

    /** Returns the moment against a coordinate of the nodes. Each segment has both its ends, so that jumps show. */
    private static Points along(ChainForces forces, IntToDoubleFunction coordinate, double sign) {
        int segments = forces.chain().segmentCount();
        int pieces = segments > 1000 ? 2 : Math.max(8, 400 / segments);
        IntToDoubleFunction share = k -> (double) (k % (pieces + 1)) / pieces;
        return Points.indexed(
                segments * (pieces + 1),
                k -> coordinate.applyAsDouble(k / (pieces + 1)) * (1 - share.applyAsDouble(k))
                        + coordinate.applyAsDouble(k / (pieces + 1) + 1) * share.applyAsDouble(k),
                k -> sign * forces.moment(k / (pieces + 1), share.applyAsDouble(k)));
    }
}
