package dev.bridgecable.internal.service;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.internal.fe.solve.Eigenmodes;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.report.ModeReport;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts;
import dev.bridgecable.internal.structure.GirderGrid;
import dev.bridgecable.model.Criterion;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.structure.Buckling;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.ModeShape;
import dev.bridgecable.structure.TrafficEnvelope;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one {@link Buckling}. */
public final class BucklingMode implements Buckling {
    /** The least elastic factor that is usual for a cable-supported bridge under dead load and traffic. */
    public static final double LEAST_FACTOR = 4;

    private static final Criterion STABLE = Criterion.atLeast("Elastic buckling factor", LEAST_FACTOR, NONE);

    private final BridgeMesh bridge;
    private final @Nullable ShapeReading shape;
    private final OptionalDouble traffic;
    private final OptionalDouble withTraffic;
    private final @Nullable Diagnostic refusal;

    /** Finds the factors on one mesh. */
    private BucklingMode(Framework.Finished finished, List<TrafficEnvelope> envelopes) {
        bridge = finished.bridge();
        shape = (isUsersOwn() ? RaisedLoads.buckling(finished.solution()) : Eigenmodes.buckling(finished.solution()))
                .map(found -> new ShapeReading(bridge, found, 1 / new ShapeReading(bridge, found, 1).largest()))
                .orElse(null);
        traffic = heaviest(envelopes);
        OptionalDouble loaded = OptionalDouble.empty();
        Diagnostic unsolved = null;
        try {
            loaded = traffic.stream()
                    .mapToObj(load -> Eigenmodes.buckling(under(finished, load)))
                    .flatMap(Optional::stream)
                    .mapToDouble(Eigenmodes.Shape::value)
                    .findFirst();
        } catch (NoSolutionException e) {
            unsolved = e.diagnostic();
        }
        withTraffic = loaded;
        refusal = unsolved;
    }

    /** A beam may buckle between two hangers, so the mesh is halved until that no longer moves a factor. */
    static BucklingMode of(Framework structure, List<TrafficEnvelope> envelopes) {
        BucklingMode found = new BucklingMode(structure.usual(), envelopes);
        int members = found.bridge.mesh().members().size();
        for (int times = 2;
                times <= 8 && found.judged().isPresent() && times * members <= Framework.MOST_REFINED;
                times *= 2) {
            BucklingMode coarse = found;
            found = new BucklingMode(structure.finer(times), envelopes);
            if (agree(found.factor(), coarse.factor()) && agree(found.withTraffic, coarse.withTraffic)) {
                break;
            }
        }
        return found;
    }

    private static boolean agree(OptionalDouble fine, OptionalDouble coarse) {
        return fine.isEmpty() || (coarse.isPresent() && Math.abs(fine.getAsDouble() / coarse.getAsDouble() - 1) < 2e-3);
    }

    /** Returns whether a bridge fails the check, without finding its factors. */
    public static boolean isLow(Framework.Finished finished, List<TrafficEnvelope> envelopes) {
        try {
            return Stream.concat(
                            Stream.of(finished.solution()),
                            heaviest(envelopes).stream().mapToObj(load -> under(finished, load)))
                    .anyMatch(state -> Eigenmodes.bucklesUnder(state, LEAST_FACTOR));
        } catch (NoSolutionException e) {
            return true;
        }
    }

    private static OptionalDouble heaviest(List<TrafficEnvelope> envelopes) {
        return envelopes.stream()
                .mapToDouble(envelope -> EnvelopeReading.of(envelope).traffic().uniform())
                .max();
    }

    private static Solution under(Framework.Finished finished, double load) {
        GirderGrid grid = finished.bridge().girder().grid();
        return LoadCases.solve(finished, Loads.named("traffic").withPatch(grid.x(0), grid.x(grid.beams()), load))
                .solution();
    }

    private boolean isUsersOwn() {
        return bridge.findGirder().isEmpty() && bridge.spans().isEmpty();
    }

    /** Returns the least factor that is known. A bridge that does not carry its traffic has 1 at most. */
    private OptionalDouble judged() {
        return refusal != null
                ? OptionalDouble.of(1)
                : DoubleStream.concat(factor().stream(), withTraffic.stream()).min();
    }

    @Override
    public OptionalDouble withTraffic() {
        return withTraffic;
    }

    @Override
    public OptionalDouble factor() {
        return shape == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(shape.shape().value());
    }

    @Override
    public Optional<ModeShape> shape() {
        return Optional.ofNullable(shape);
    }

    @Override
    public List<Table> tables() {
        return ModeReport.tables(this);
    }

    @Override
    public Review review() {
        Review review = Review.of(StateWarnings.notes(bridge));
        double factor = judged().orElse(Double.POSITIVE_INFINITY);
        review.judge(STABLE, factor, Place.NOWHERE, () -> low(factor).about("buckling", factor));
        for (String lack : lacks()) {
            review = review.unproven(lack);
        }
        return review;
    }

    private Diagnostic low(double factor) {
        return refusal != null
                ? Diagnostic.of(
                        "the buckling factor is 1 at most, as the traffic's uniform loads are not carried: {}", refusal)
                : Diagnostic.of(
                        "the elastic buckling factor is {}{}, below {}. Stiffen the girder or the towers.",
                        Numbers.significant(factor, 4),
                        withTraffic.equals(OptionalDouble.of(factor)) ? " with traffic" : "",
                        LEAST_FACTOR);
    }

    /** Returns what the factor does not see. */
    private List<String> lacks() {
        List<String> lacks = new ArrayList<>();
        bridge.lackInSpace().ifPresent(lack -> lacks.add("Buckling out of the bridge's plane, for want of " + lack));
        List<String> members =
                bridge.towers().stream().map(BridgeParts.TowerPart::name).toList();
        if (IntStream.range(0, bridge.supports().size())
                .anyMatch(i -> bridge.isTower(i)
                        && !members.contains(bridge.supports().get(i).name()))) {
            lacks.add("Buckling of a tower that is no member, for want of its tower's section and base_z");
        }
        if (traffic.isEmpty() && !isUsersOwn()) {
            lacks.add("Buckling under dead load and traffic together, for want of traffic");
        }
        return lacks;
    }

    @Override
    public List<Drawing> drawings() {
        return ModeReport.drawings(this);
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
