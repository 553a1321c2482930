package dev.bridgecable.internal.deadload;

import dev.bridgecable.deadload.Reaction;
import dev.bridgecable.deadload.SolvedGirder;
import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Point;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads a girder's results from its dead-load state. */
final class GirderReading {
    private final DeadLoadState state;
    private final GirderLayout layout;
    private final TreeForces forces;

    /** A girder that curves in plan has none: its twist would move its levels too. */
    private final Optional<Camber> camber;

    private GirderReading(DeadLoadState state) {
        this.state = state;
        layout = state.layout();
        forces = state.girder();
        camber = layout.alignment().isStraight() ? Optional.of(new Camber(state)) : Optional.empty();
    }

    static SolvedGirder of(DeadLoadState state) {
        return new GirderReading(state).whole();
    }

    private SolvedGirder whole() {
        int count = layout.segmentCount();
        Optional<DoubleSummaryStatistics> cambers = camber.map(Camber::extremes);
        return new SolvedGirder(
                each(forces::unstressedLength).sum(),
                each(forces::maxCompression).max().orElseThrow(),
                each(i -> Math.min(forces.atStart[0][i], forces.atEnd[0][i]))
                        .min()
                        .orElseThrow(),
                each(forces::maxMoment).max().orElseThrow(),
                cambers.stream().mapToDouble(DoubleSummaryStatistics::getMin).findAny(),
                cambers.stream().mapToDouble(DoubleSummaryStatistics::getMax).findAny(),
                new ComputedList<>(count + 1, node -> node < count ? at(node, 0) : at(count - 1, 1)),
                stations(),
                new ComputedList<>(
                        count,
                        i -> new SolvedGirder.Segment(
                                forces.compression(i), forces.unstressedLength(i), forces.maxMoment(i))),
                new ComputedList<>(layout.seats().size(), this::reaction));
    }

    private List<SolvedGirder.Node> stations() {
        GirderStations cut = new GirderStations(layout);
        int[] first = new int[layout.segmentCount() + 1];
        IntStream.range(0, layout.segmentCount()).forEach(i -> first[i + 1] = first[i] + cut.parts(i));
        return new ComputedList<>(first[layout.segmentCount()] + 1, station -> {
            int found = Arrays.binarySearch(first, 0, layout.segmentCount(), station);
            int segment = found >= 0 ? found : -found - 2;
            return at(segment, (double) (station - first[segment]) / cut.parts(segment));
        });
    }

    private SolvedGirder.Node at(int segment, double share) {
        Point point = layout.tree().point(segment, share);
        boolean curved = !layout.alignment().isStraight();
        boolean inSpace = !layout.tree().isPlane();
        return new SolvedGirder.Node(
                layout.x(segment, share),
                point.z(),
                forces.moment(segment, share),
                camber.map(line -> OptionalDouble.of(
                                share == 0 || share == 1 ? line.at(segment + (int) share) : line.at(segment, share)))
                        .orElse(OptionalDouble.empty()),
                Numbers.when(inSpace, forces.lateralMoment(segment, share)),
                Numbers.when(inSpace, forces.torque(segment)),
                Numbers.when(curved, point.x()),
                Numbers.when(curved, point.y()));
    }

    private Reaction reaction(int index) {
        GirderSeat seat = layout.seats().get(index);
        Wrench load = state.reactions().get(index);
        return Reaction.of(
                seat.given(),
                freedom -> Numbers.when(seat.restrains(freedom), load.in(freedom)),
                OptionalDouble.empty());
    }

    private DoubleStream each(IntToDoubleFunction ofSegment) {
        return IntStream.range(0, layout.segmentCount()).mapToDouble(ofSegment);
    }
}
