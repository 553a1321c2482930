package dev.bridgecable.internal.service;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.Checks;
import dev.bridgecable.internal.Gravity;
import dev.bridgecable.internal.Limits;
import dev.bridgecable.internal.Place;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.staging.Erector;
import dev.bridgecable.internal.structure.BridgeDraft;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts;
import dev.bridgecable.internal.structure.Division;
import dev.bridgecable.structure.Buckling;
import dev.bridgecable.structure.ErectionResult;
import dev.bridgecable.structure.ErectionStage;
import dev.bridgecable.structure.InfluenceCurve;
import dev.bridgecable.structure.LoadedState;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Modes;
import dev.bridgecable.structure.Structure;
import dev.bridgecable.structure.TrafficEnvelope;
import dev.bridgecable.traffic.ModelUnits;
import dev.bridgecable.traffic.MovingLoad;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The one {@link Structure}: a way to lay a bridge out at any division, and its finished equilibrium once it is found. */
public final class Framework implements Structure {
    /** Far above a real bridge's thousand, and far below where doubles lose a girder's softest modes. */
    private static final int MOST_STATIONS = 5_000;

    public static final int MOST_MODES = 300;

    /** A mesh is not refined past this many members. */
    private static final int MOST_REFINED = 20_000;

    /** A bridge with its equilibrium. */
    public record Finished(BridgeMesh bridge, Solution solution) {}

    private final Function<Division, BridgeMesh> layout;
    private final Division division;
    private final double gravity;
    private final @Nullable ModelUnits units;
    private @Nullable Finished finished;

    public Framework(Function<Division, BridgeMesh> layout) {
        this(layout, Division.USUAL, Gravity.STANDARD, null);
    }

    private Framework(
            Function<Division, BridgeMesh> layout, Division division, double gravity, @Nullable ModelUnits units) {
        this.layout = layout;
        this.division = division;
        this.gravity = gravity;
        this.units = units;
    }

    /** Returns a structure with no nodes yet. */
    public static Framework empty() {
        return new Framework(division -> new BridgeDraft().build(BridgeParts.Margins.USUAL));
    }

    public static Framework of(Structure structure) {
        return (Framework) structure;
    }

    /** Returns this structure at another division, to see that it changes nothing. */
    public Framework divided(Division other) {
        return new Framework(layout, other, gravity, units);
    }

    /** Lays the bridge out as its kind does, on half its freedoms. */
    public BridgeMesh layOut(Division wanted) {
        return layout.apply(wanted);
    }

    /** The same, at this structure's division, for an analysis. */
    public BridgeMesh layOut() {
        return limited(layOut(division));
    }

    /** The same, with further nodes on the girder at these x. */
    public BridgeMesh layOutWithCuts(Collection<Double> cuts) {
        return limited(layOut(division.cutAt(cuts)));
    }

    public double gravity() {
        return gravity;
    }

    public @Nullable ModelUnits units() {
        return units;
    }

    /** Returns the finished bridge, in space if its sections allow that. */
    public synchronized Finished finished() {
        if (finished == null) {
            finished = settle(layOut());
        }
        return finished;
    }

    @Override
    public LoadedState solve(Loads loads) {
        return LoadCases.solve(finished(), loads);
    }

    @Override
    public TrafficEnvelope envelope(String name, double y, MovingLoad... loads) {
        return new EnvelopeReading(TrafficJob.of(this, name, y, List.of(loads)), List.of());
    }

    @Override
    public InfluenceCurve influenceLine(Measure measure, double y) {
        return LineReading.of(finished(), Subject.of(measure), y);
    }

    @Override
    public ErectionResult erect(List<ErectionStage> stages) {
        return Erector.erect(this, stages, (done, whole) -> {});
    }

    @Override
    public Modes modes(int count) {
        Division finer = division.forModes(Checks.between("modes", count, 1, MOST_MODES));
        Finished first = settle(limited(layOut(finer)));
        Modes found = NaturalModes.of(first, count, gravity);
        // Where one slender member has most of the modes, only their frequencies show how finely it must be cut.
        Division resolving = finer.upTo(
                found.list().stream().mapToDouble(Modes.Mode::frequency).max().orElse(0), gravity);
        return resolving.isMetBy(first.bridge().mesh())
                ? found
                : NaturalModes.of(settle(layOut(resolving)), count, gravity);
    }

    @Override
    public Buckling buckling() {
        Finished coarse = finished();
        Buckling found = BucklingMode.of(coarse);
        // A beam may buckle between two hangers, so the mesh is halved until that no longer moves the factor.
        for (int times = 2;
                times <= 8
                        && found.factor().isPresent()
                        && times * coarse.bridge().mesh().members().size() <= MOST_REFINED;
                times *= 2) {
            double before = found.factor().getAsDouble();
            found = BucklingMode.of(settle(layOut(division.finer(times))));
            if (Math.abs(found.factor().orElse(before) - before) < 2e-3 * before) {
                break;
            }
        }
        return found;
    }

    @Override
    public Structure withGravity(double other) {
        return new Framework(layout, division, Checks.positive("gravity", other, NONE), units);
    }

    @Override
    public synchronized Structure withUnits(ModelUnits stated) {
        boolean standard = gravity == Gravity.STANDARD * (units == null ? 1 : units.metre());
        Framework other =
                new Framework(layout, division, standard ? Gravity.STANDARD * stated.metre() : gravity, stated);
        other.finished = finished;
        return other;
    }

    @Override
    public String toString() {
        Mesh mesh = layOut(division).unfolded().mesh();
        return "Structure[" + mesh.nodes().size() + " nodes, " + mesh.members().size() + " elements]";
    }

    private static BridgeMesh limited(BridgeMesh bridge) {
        bridge.findGirder()
                .ifPresent(girder -> Limits.require(
                        "girder", "girder stations", girder.stations().size(), MOST_STATIONS));
        return bridge;
    }

    private static Finished settle(BridgeMesh half) {
        BridgeMesh bridge = half.inSpaceIfAble();
        return new Finished(
                bridge,
                Problem.within(
                        new Place(bridge.named().members().isEmpty() ? "the finished structure" : "", ""),
                        () -> Solution.of(bridge.mesh())));
    }
}
