package dev.bridgecable.internal.service;

import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.element.BeamLoad;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.structure.GirderMesh;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The range of a girder's moment, with the peaks between its stations. */
final class GirderMoments {
    private GirderMoments() {}

    /** Returns the moment at both ends of each beam that a solution has, and wherever it may peak in between. */
    static DoubleStream candidates(Solution solution, GirderMesh girder) {
        return IntStream.range(0, girder.grid().beams())
                .filter(beam -> girder.has(solution.mesh(), beam))
                .mapToObj(beam -> ofBeam(solution, girder.member(beam)))
                .flatMapToDouble(moments -> moments);
    }

    /** Between the ends of its loads, the moment is a parabola: that of a simple beam, on the line between its ends'. */
    private static DoubleStream ofBeam(Solution solution, int member) {
        Beam beam = (Beam) solution.mesh().members().get(member).element();
        double start = Readings.Cut.of(solution, member, true).sagging();
        double end = Readings.Cut.of(solution, member, false).sagging();
        List<BeamLoad> loads = beam.loads().list();
        DoubleUnaryOperator moment = share -> start * (1 - share)
                + end * share
                - beam.length()
                        * loads.stream()
                                .mapToDouble(load -> load.force().dot(beam.up()) * simple(load, share))
                                .sum();
        double[] kinks = DoubleStream.concat(
                        DoubleStream.of(0, 1),
                        loads.stream().flatMapToDouble(load -> DoubleStream.of(load.from(), load.to())))
                .sorted()
                .distinct()
                .toArray();
        DoubleStream crests = IntStream.range(1, kinks.length).mapToDouble(i -> crest(moment, kinks[i - 1], kinks[i]));
        return DoubleStream.concat(Arrays.stream(kinks), crests).map(moment);
    }

    /** Returns a simple beam's moment at a share of its length under a unit load, over that length. */
    private static double simple(BeamLoad load, double share) {
        double left =
                share >= load.to() ? 1 : share <= load.from() ? 0 : (share - load.from()) / (load.to() - load.from());
        double middleOfLeft = (load.from() + Math.min(share, load.to())) / 2;
        return (1 - (load.from() + load.to()) / 2) * share - left * (share - middleOfLeft);
    }

    /** Returns where a parabola is level, or its start if that is not between its ends. */
    private static double crest(DoubleUnaryOperator parabola, double from, double to) {
        double first = parabola.applyAsDouble(from);
        double last = parabola.applyAsDouble(to);
        double bulge = parabola.applyAsDouble((from + to) / 2) - (first + last) / 2;
        double part = 0.5 + (last - first) / (8 * bulge);
        return part > 0 && part < 1 ? from + part * (to - from) : from;
    }
}
