package dev.bridgecable.internal.service;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.Gravity;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.solve.Eigenmodes;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.staging.Erector;
import dev.bridgecable.internal.structure.BridgeDraft;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.Division;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Units;
import dev.bridgecable.parts.Safety;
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
import dev.bridgecable.traffic.MovingLoad;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The one {@link Structure}: a way to lay a bridge out at any division, and its finished equilibrium once it is found. */
public final class Framework implements Structure {
    /** Far above a real bridge's thousand, and far below where doubles lose a girder's softest modes. */
    private static final int MOST_STATIONS = 5_000;

    public static final int MOST_MODES = 300;

    /** A mesh is not refined past this many members. */
    static final int MOST_REFINED = 20_000;

    /** How many modes are searched, in turn, for the first vertical one. */
    private static final List<Integer> SEARCHES = List.of(6, 24, 96);

    /** A bridge with its equilibrium. */
    public record Finished(BridgeMesh bridge, Solution solution) {}

    private final Function<Division, BridgeMesh> layout;
    private final Division division;
    private final OptionalDouble gravity;
    private final Units units;
    private @Nullable Finished usual;
    private @Nullable Finished finished;
    private double firstVertical = Double.NaN;

    public Framework(Function<Division, BridgeMesh> layout) {
        this(layout, Division.USUAL, OptionalDouble.empty(), Units.UNSTATED);
    }

    private Framework(
            Function<Division, BridgeMesh> layout,
            Division division,
            OptionalDouble gravity,
            Units units) {
        this.layout = layout;
        this.division = division;
        this.gravity = gravity;
        this.units = units;
    }

    /** Returns a structure with no nodes yet. */
    public static Framework empty() {
        return new Framework(division -> new BridgeDraft().build(Safety.USUAL));
    }

    public static Framework of(Structure structure) {
        return (Framework) structure;
    }

    /** Returns this structure at another division, to see that it changes nothing. */
    public Framework divided(Division other) {
        return new Framework(layout, other, gravity, units);
    }

    /** Returns another structure in the same units and gravity. */
    public Framework laidOutBy(Function<Division, BridgeMesh> other) {
        return new Framework(other, Division.USUAL, gravity, units);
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
        return gravity.orElse(Gravity.STANDARD * units.metre());
    }

    public Units units() {
        return units;
    }

    /** Returns the finished bridge, in space if its sections allow that. */
    public synchronized Finished finished() {
        if (finished == null) {
            int times = timesFiner(usual());
            finished = times == 1 ? usual() : finer(times);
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
        return modes(Require.between("modes", count, 1, MOST_MODES), half -> {
            BridgeMesh bridge = half.inSpaceIfAble();
            NaturalModes.requireSpin(bridge);
            if (gravity.isEmpty() && units == Units.UNSTATED) {
                NaturalModes.requireMetres(bridge.mesh());
            }
            return settle(bridge);
        });
    }

    /** Returns the same for an export, which takes the masses as they are given. */
    public NaturalModes modesAsGiven(int count) {
        return modes(count, half -> settle(half.inSpaceIfAble()));
    }

    private NaturalModes modes(int count, Function<BridgeMesh, Finished> settle) {
        Finished coarse = settle.apply(limited(layOut(division.forModes(count))));
        int times = timesFiner(coarse);
        Division finer = division.finer(times).forModes(count);
        Finished first = times == 1 ? coarse : settle.apply(layOut(finer));
        Eigenmodes solver = new Eigenmodes(first.solution(), gravity());
        List<Eigenmodes.Shape> found = solver.lowest(count);
        // Where one slender member has most of the modes, only their frequencies show how finely it must be cut.
        Division resolving = finer.upTo(
                found.stream().mapToDouble(Eigenmodes.Shape::value).max().orElse(0), gravity());
        Finished resolved = CableWaves.cut(
                resolving.isMetBy(first.bridge().mesh()) ? first : settle.apply(layOut(resolving)),
                found.size() < count ? Double.POSITIVE_INFINITY : resolving.pace(),
                count);
        if (!resolved.equals(first)) {
            solver = new Eigenmodes(resolved.solution(), gravity());
            found = solver.lowest(count);
        }
        return NaturalModes.of(resolved, solver, found, count);
    }

    /** Returns the first vertical mode's frequency [Hz], or infinity if no low one is. A symmetric half has them all. */
    synchronized double firstVerticalFrequency() {
        if (Double.isNaN(firstVertical)) {
            firstVertical = SEARCHES.stream()
                    .flatMap(count -> modes(count, Framework::settle).list().stream())
                    .filter(mode -> mode.type() == Modes.ModeType.VERTICAL)
                    .mapToDouble(Modes.Mode::frequency)
                    .findFirst()
                    .orElse(Double.POSITIVE_INFINITY);
        }
        return firstVertical;
    }

    @Override
    public Buckling buckling(TrafficEnvelope... traffic) {
        for (TrafficEnvelope envelope : traffic) {
            if (EnvelopeReading.of(envelope).bridge().girder().layout().length()
                    != finished().bridge().girder().layout().length()) {
                throw Diagnostic.of("the envelope '{}' is that of another bridge, or of other units.", envelope.name())
                        .about("traffic")
                        .invalid();
            }
        }
        return BucklingMode.of(this, List.of(traffic));
    }

    /** Returns the finished bridge at this structure's own division. */
    synchronized Finished usual() {
        if (usual == null) {
            usual = settle(layOut().inSpaceIfAble());
        }
        return usual;
    }

    /** Returns the finished bridge with so many times as many beams. */
    Finished finer(int times) {
        return settle(layOut(division.finer(times)).inSpaceIfAble());
    }

    @Override
    public Structure withGravity(double other) {
        return new Framework(layout, division, OptionalDouble.of(Require.positive("gravity", other, NONE)), units);
    }

    @Override
    public synchronized Structure withUnits(Units stated) {
        Framework other = new Framework(layout, division, gravity, Objects.requireNonNull(stated, "units"));
        other.usual = usual;
        other.finished = finished;
        return other;
    }

    @Override
    public String toString() {
        Mesh mesh = layOut(division).unfolded().mesh();
        return "Structure[" + mesh.nodes().size() + " nodes, " + mesh.members().size() + " elements]";
    }

    /** Near buckling, the small error of a mesh's factor λ is {@code 1/(λ - 1)} times as large in its movements. */
    private static int timesFiner(Finished coarse) {
        int members = coarse.bridge().mesh().members().size();
        int times = 1;
        while (times < 8
                && 2 * times * members <= MOST_REFINED
                && Eigenmodes.bucklesUnder(coarse.solution(), 1 + 0.5 / (times * times))) {
            times *= 2;
        }
        return times;
    }

    private static BridgeMesh limited(BridgeMesh bridge) {
        bridge.findGirder()
                .ifPresent(girder -> Limits.require(
                        "girder", "girder stations", girder.stations().size(), MOST_STATIONS));
        return bridge;
    }

    private static Finished settle(BridgeMesh bridge) {
        return new Finished(
                bridge,
                Diagnostic.within(
                        new Place(bridge.named().members().isEmpty() ? "the finished structure" : "", ""),
                        () -> Solution.of(bridge.mesh())));
    }
}
