package dev.bridgecable.internal.deadload;

import dev.bridgecable.deadload.SolvedGirder;
import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Point;
import dev.bridgecable.parts.Freedom;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The one {@link SolvedGirder}: a state's girder, with its camber. */
public final class GirderView implements SolvedGirder {
    /** One node or station. */
    public record NodeView(double x, double z, double moment, double camber) implements GirderNode {}

    /** One segment. */
    public record SegmentView(double compression, double unstressedLength, double maxMoment) implements GirderSegment {}

    /** One bearing. */
    public record ReactionView(String name, double reaction, OptionalDouble longitudinal) implements BearingReaction {}

    private final DeadLoadState state;
    private final ChainForces forces;
    private final BeamChain chain;
    private final Camber camber;

    public GirderView(DeadLoadState state) {
        this.state = state;
        forces = state.girder();
        chain = forces.chain();
        camber = new Camber(state);
    }

    @Override
    public double unstressedLength() {
        return forces.unstressedLength();
    }

    @Override
    public double maxCompression() {
        return greatest(forces::maxCompression);
    }

    @Override
    public double minMoment() {
        return 0 - greatest(i -> -Math.min(forces.startMoment[i], forces.endMoment[i]));
    }

    @Override
    public double maxMoment() {
        return greatest(forces::maxMoment);
    }

    @Override
    public double minCamber() {
        return camber.extremes().getMin();
    }

    @Override
    public double maxCamber() {
        return camber.extremes().getMax();
    }

    /** Returns the camber at a share of a segment. */
    public double camber(int segment, double share) {
        return camber.at(segment, share);
    }

    @Override
    public List<GirderNode> nodes() {
        return new ComputedList<>(chain.nodeCount(), this::node);
    }

    @Override
    public List<GirderNode> stations() {
        GirderStations cut = new GirderStations(state.layout());
        List<GirderNode> stations = new ArrayList<>();
        for (int i = 0; i < chain.segmentCount(); i++) {
            stations.add(node(i));
            for (int part = 1; part < cut.parts(i); part++) {
                double share = (double) part / cut.parts(i);
                Point at = chain.point(i, share);
                stations.add(new NodeView(at.x(), at.z(), forces.moment(i, share), camber.at(i, share)));
            }
        }
        stations.add(node(chain.segmentCount()));
        return List.copyOf(stations);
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
        return new ComputedList<>(seats.size(), i -> {
            GirderSeat seat = seats.get(i);
            PlaneLoad force = state.reactions().get(i);
            return new ReactionView(
                    seat.name(),
                    force.fz(),
                    seat.joined() || seat.holds(Freedom.X) ? OptionalDouble.of(force.fx()) : OptionalDouble.empty());
        });
    }

    @Override
    public String toString() {
        return "Girder[" + chain.nodeCount() + " nodes, unstressedLength=" + Numbers.significant(unstressedLength(), 9)
                + ", reactions: "
                + bearings().stream()
                        .map(bearing -> bearing.name() + " " + Numbers.significant(bearing.reaction(), 6))
                        .collect(Collectors.joining(", "))
                + "]";
    }

    private GirderNode node(int node) {
        return new NodeView(chain.x(node), chain.z(node), forces.moment(node), camber.at(node));
    }

    private double greatest(IntToDoubleFunction ofSegment) {
        return IntStream.range(0, chain.segmentCount())
                .mapToDouble(ofSegment)
                .max()
                .orElseThrow();
    }
}
