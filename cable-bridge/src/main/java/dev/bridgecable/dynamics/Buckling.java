package dev.bridgecable.dynamics;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.internal.fe.solve.Eigenmodes;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.service.Loaded;
import dev.bridgecable.internal.service.ModelNotes;
import dev.bridgecable.internal.service.ServiceLimits;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.internal.structure.GirderGrid;
import dev.bridgecable.internal.structure.Mesher;
import dev.bridgecable.model.Criterion;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import dev.bridgecable.structure.Loads;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The elastic buckling of a structure. On a bridge only the geometric stiffness is scaled; a catenary's is its mean tension
 * over its chord. On a structure built from nothing, the weights and forces rise while the members keep their lengths.
 * Immutable.
 */
@SuppressWarnings("exports") // As the members that are hidden.
public final class Buckling implements Result {

    private static final Criterion STABLE =
            Criterion.atLeast("Elastic buckling factor", ServiceLimits.LEAST_BUCKLING_FACTOR, NONE);

    private static final Keys<Buckling> KEYS = Keys.<Buckling>of()
            .optional("factor", NONE, Buckling::factor)
            .digits(4)
            .optional("with_traffic", NONE, Buckling::withTraffic)
            .digits(4)
            .optionalObject("shape", Buckling::shape, ModeReport.SHAPE);

    private final BridgeMesh bridge;
    private final Optional<Eigenmodes.Shape> found;
    private final OptionalDouble traffic;
    private final OptionalDouble withTraffic;
    private final @Nullable Diagnostic refusal;

    /** Finds the factors on one mesh. */
    private Buckling(Equilibrium finished, OptionalDouble traffic) {
        bridge = finished.bridge();
        found = isUsersOwn() ? RaisedLoads.buckling(finished.solution()) : Eigenmodes.buckling(finished.solution());
        this.traffic = traffic;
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

    /**
     * A beam may buckle between two hangers, so the mesh is halved until that no longer moves a factor.
     *
     * @param traffic the uniform load of the heaviest one
     * @hidden
     */
    public static Buckling of(Mesher structure, OptionalDouble traffic) {
        Buckling found = new Buckling(structure.usual(), traffic);
        int members = found.bridge.mesh().members().size();
        for (int times = 2;
                times <= 8 && found.judged().isPresent() && times * members <= Mesher.MOST_REFINED;
                times *= 2) {
            Buckling coarse = found;
            found = new Buckling(structure.finer(times), traffic);
            if (agree(found.factor(), coarse.factor()) && agree(found.withTraffic, coarse.withTraffic)) {
                break;
            }
        }
        return found;
    }

    private static boolean agree(OptionalDouble fine, OptionalDouble coarse) {
        return fine.isEmpty() || (coarse.isPresent() && Math.abs(fine.getAsDouble() / coarse.getAsDouble() - 1) < 2e-3);
    }

    /**
     * Returns whether a bridge fails the check, without finding its factors.
     *
     * @hidden
     */
    public static boolean isLow(Equilibrium finished, OptionalDouble traffic) {
        try {
            return Stream.concat(
                            Stream.of(finished.solution()), traffic.stream().mapToObj(load -> under(finished, load)))
                    .anyMatch(state -> Eigenmodes.bucklesUnder(state, ServiceLimits.LEAST_BUCKLING_FACTOR));
        } catch (NoSolutionException e) {
            return true;
        }
    }

    private static Solution under(Equilibrium finished, double load) {
        GirderGrid grid = finished.bridge().girder().grid();
        return Loaded.solve(finished, Loads.named("traffic").withPatch(grid.x(0), grid.x(grid.beams()), load))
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

    /** Returns the same with the heaviest traffic's uniform loads on the whole girder. This is what must reach 4. */
    public OptionalDouble withTraffic() {
        return withTraffic;
    }

    /** Returns the least factor on all the dead-load forces that makes the tangent singular, if any does. */
    public OptionalDouble factor() {
        return found.stream().mapToDouble(Eigenmodes.Shape::value).findAny();
    }

    /** Returns the shape in which it buckles, scaled so that the largest movement of a node is 1. */
    public Optional<ModeShape> shape() {
        return found.map(shape -> new ModeShape(bridge, shape, 1).unit());
    }

    @Override
    public Units units() {
        return bridge.units();
    }

    @Override
    public String title() {
        return "Buckling";
    }

    @Override
    public String description() {
        return "The buckling factor is the least on all dead-load forces at which the structure's tangent is singular. The check is on the same with the heaviest traffic's uniform loads on the whole girder.";
    }

    @Override
    public Data data() {
        return Data.NONE.with("buckling", KEYS.data(this));
    }

    @Override
    public List<Table> tables() {
        TableBuilder<Buckling> table = Tables.of("buckling", "Elastic buckling factors", List.of(this));
        return List.of((found.isPresent() ? table.columns(KEYS) : table.text("factor", none -> "none")).build());
    }

    @Override
    public Review review() {
        Review review = ModelNotes.of(bridge);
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
                        ServiceLimits.LEAST_BUCKLING_FACTOR);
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
        return shape().stream()
                .map(shape -> ModeReport.drawing(
                        "buckling",
                        "Buckling, at a factor of " + Numbers.significant(factor().orElseThrow(), 4),
                        shape))
                .toList();
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
