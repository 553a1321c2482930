package dev.bridgecable.internal.girder;

import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.internal.Numbers;
import dev.bridgecable.structure.SolvedGirder;
import java.util.List;
import java.util.stream.Collectors;

/** The one {@link SolvedGirder}: a state's girder, with its camber. */
public final class GirderView implements SolvedGirder {
    /** One node. */
    public record NodeView(double x, double z, double moment, double camber) implements GirderNode {}

    /** One segment. */
    public record SegmentView(double compression, double unstressedLength, double maxMoment) implements GirderSegment {}

    /** One bearing. */
    public record ReactionView(String name, double reaction) implements BearingReaction {}

    private final DeadLoadState state;
    private final ChainForces forces;
    private final BeamChain chain;
    private final double[] camber;

    public GirderView(DeadLoadState state) {
        this.state = state;
        forces = state.girder();
        chain = forces.chain();
        camber = new double[chain.nodeCount()];
        int from = 0;
        for (GirderSeat seat : state.layout().seats()) {
            if (seat.hinge() != GirderSeat.Hinge.NONE || seat.node() == chain.segmentCount()) {
                integrateCamber(from, seat.node());
                from = seat.node();
            }
        }
    }

    /** Integrates {@code camber'' = -M/EI} between two nodes at which it is zero. */
    private void integrateCamber(int from, int to) {
        double slope = 0;
        double length = 0;
        for (int i = from; i < to; i++) {
            slope -= forces.startTurn(i);
            camber[i + 1] = camber[i] + slope * chain.run[i];
            slope -= forces.endTurn(i);
            length += chain.run[i];
        }
        double tilt = camber[to] / length;
        double along = 0;
        for (int i = from + 1; i < to; i++) {
            along += chain.run[i - 1];
            camber[i] -= tilt * along;
        }
        camber[to] = 0;
    }

    @Override
    public double unstressedLength() {
        return forces.unstressedLength();
    }

    @Override
    public List<GirderNode> nodes() {
        return new ComputedList<>(
                camber.length, i -> new NodeView(chain.x(i), chain.z(i), forces.moment(i), camber[i]));
    }

    @Override
    public List<GirderSegment> segments() {
        return new ComputedList<>(
                chain.segmentCount(),
                i -> new SegmentView(forces.compression(i), forces.unstressedLength(i), forces.maxMoment(i)));
    }

    @Override
    public List<BearingReaction> bearings() {
        List<GirderSeat> seats = state.layout().seats();
        return new ComputedList<>(
                seats.size(),
                i -> new ReactionView(
                        seats.get(i).name(), state.reactions().get(i).fz()));
    }

    @Override
    public String toString() {
        return "Girder[" + camber.length + " nodes, unstressedLength=" + Numbers.significant(unstressedLength(), 9)
                + ", reactions: "
                + bearings().stream()
                        .map(bearing -> bearing.name() + " " + Numbers.significant(bearing.reaction(), 6))
                        .collect(Collectors.joining(", "))
                + "]";
    }
}
