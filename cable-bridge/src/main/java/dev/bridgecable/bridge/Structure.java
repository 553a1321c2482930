package dev.bridgecable.bridge;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.dynamics.Buckling;
import dev.bridgecable.dynamics.Modes;
import dev.bridgecable.erection.ErectionResult;
import dev.bridgecable.internal.Lazy;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.service.Loaded;
import dev.bridgecable.internal.staging.Erector;
import dev.bridgecable.internal.structure.BridgeDraft;
import dev.bridgecable.internal.structure.Division;
import dev.bridgecable.internal.structure.Mesher;
import dev.bridgecable.internal.traffic.StructureLines;
import dev.bridgecable.internal.traffic.TrafficJob;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Units;
import dev.bridgecable.parts.Safety;
import dev.bridgecable.statics.LoadCases;
import dev.bridgecable.statics.LoadedState;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.MovingLoad;
import dev.bridgecable.structure.Stage;
import dev.bridgecable.structure.Traffic;
import dev.bridgecable.traffic.Envelopes;
import dev.bridgecable.traffic.InfluenceCurve;
import dev.bridgecable.traffic.TrafficEnvelope;
import dev.bridgecable.verification.DesignBasis;
import dev.bridgecable.verification.Verification;
import dev.bridgecable.verification.Verifier;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A whole bridge in space, standing still in its finished state. Each solved bridge gives its own, and
 * {@link #builder} makes any other, such as a cable net or a guyed mast. Immutable.
 *
 * <p>Girder and towers are geometrically nonlinear Euler beams, divided finely enough for results within 0.2% of the
 * continuous ones. Every cable segment, hanger and stay is an elastic catenary. If a beam's section lacks a lateral inertia
 * or a torsion constant, the bridge is held in its plane of symmetry, and the results say so.
 */
@SuppressWarnings("exports") // As the members that are hidden.
public final class Structure {
    private static final int MOST_LOADS = 20_000;
    private static final long MOST_ROWS = 2_000_000;

    private final Mesher mesher;
    private final Supplier<Double> firstVertical;

    /** Wraps what lays a bridge out.
     * @hidden */
    public Structure(Mesher mesher) {
        this.mesher = mesher;
        firstVertical = new Lazy<>(() -> Modes.firstVertical(mesher));
    }

    /** Returns what lays it out.
     * @hidden */
    public Mesher mesher() {
        return mesher;
    }

    /** Starts a structure from nothing. */
    public static StructureBuilder builder() {
        return new StructureBuilder(new Mesher(
                division -> new BridgeDraft().build(Safety.USUAL),
                Division.USUAL,
                OptionalDouble.empty(),
                Units.UNSTATED));
    }

    /**
     * Returns a builder that holds this structure, to add a central tie or a wind cable. A bridge needs its sections in
     * space for that. Its movements are still given from its finished state. Traffic, modes and buckling start from
     * the equilibrium with the additions, and {@link #erect} refuses them.
     */
    public StructureBuilder toBuilder() {
        return new StructureBuilder(mesher);
    }

    /** Returns the equilibrium under its own weights and forces. */
    public LoadedState solve() {
        return solve(Loaded.DEAD);
    }

    /** Returns the same as the result with which a report of your own structure opens. */
    public SolvedStructure finished() {
        return new SolvedStructure(this, solve());
    }

    /** Solves a load case from the finished state.
     *
     * @throws InvalidInputException if a load is off the girder, or needs a section in space that the bridge lacks
     * @throws NoSolutionException if the bridge is a mechanism or buckles; the message gives the share that it carried
     */
    public LoadedState solve(Loads loads) {
        Limits.require("loads", "loads in one case", loads.actions().size(), MOST_LOADS);
        return new LoadedState(Loaded.solve(mesher.finished(), loads), Optional.empty());
    }

    /** Solves each of some load cases. A refusal names its case. */
    public LoadCases solve(List<Loads> cases) {
        Limits.require("load_cases", "load cases", cases.size(), Limits.JOBS);
        mesher.finished();
        return new LoadCases(
                Diagnostic.each(cases, i -> Place.loadCase(i, cases.get(i).name()), this::solve));
    }

    /**
     * Returns the extremes of a traffic on the girder's axis: the sum of its loads, each at its own worst.
     *
     * @throws InvalidInputException if there is no girder, or a code's load needs {@link #withUnits}
     */
    public TrafficEnvelope envelope(String name, MovingLoad... loads) {
        return envelope(name, 0, loads);
    }

    /** Returns the same for loads at a y [length], where they add a torque about x. */
    public TrafficEnvelope envelope(String name, double y, MovingLoad... loads) {
        TrafficJob job = job(new Traffic(name, y, List.of(loads)));
        TrafficJob.limit(List.of(job));
        return new TrafficEnvelope(mesher.finished(), job, List.of());
    }

    /** Returns the envelopes of some traffics, which also list the placements of some further results. A refusal names its traffic. */
    public Envelopes envelopes(List<Traffic> traffic, List<Measure> listed) {
        Limits.require("traffic", "envelopes", traffic.size(), Limits.JOBS);
        Limits.require(
                "traffic",
                "pairs of an envelope and an influence line",
                (long) listed.size() * traffic.size(),
                10L * Limits.JOBS);
        Limits.require(
                "traffic",
                "rows of results",
                (long) mesher.finished().bridge().girder().stations().size() * (listed.size() + traffic.size()),
                MOST_ROWS);
        IntFunction<Place> place = i -> Place.key("traffic[" + i + "]");
        List<TrafficJob> jobs = Diagnostic.each(traffic, place, this::job);
        Diagnostic.within(Place.key("traffic"), () -> {
            TrafficJob.limit(jobs);
            return jobs;
        });
        return new Envelopes(Diagnostic.each(jobs, place, job -> new TrafficEnvelope(mesher.finished(), job, listed)));
    }

    /**
     * Checks its ropes in combinations, in fatigue and after the loss of a cable, and gives the design forces of its other parts.
     *
     * @throws InvalidInputException if a combination names no action of the basis, or a limit is on a section with no strength
     */
    public Verification verify(DesignBasis basis) {
        return new Verification(verifier(basis, true));
    }

    Verifier verifier(DesignBasis basis, boolean whole) {
        return new Verifier(mesher.finished(), basis, this::job, whole);
    }

    /** Returns an influence line for a load on the girder's axis. */
    public InfluenceCurve influenceLine(Measure measure) {
        return influenceLine(measure, 0);
    }

    /** Returns the same for a load at a y [length]. */
    public InfluenceCurve influenceLine(Measure measure, double y) {
        return new InfluenceCurve(StructureLines.of(mesher.finished(), y), measure, y);
    }

    /**
     * Solves the stages of erection of a self-anchored or cable-stayed bridge, in order. The first starts from the towers
     * alone. An interrupt of the thread stops it.
     *
     * @throws InvalidInputException if a stage names what the bridge lacks, hangs something from what is not there yet, or
     *     leaves a piece of girder that nothing holds; or if a {@link StructureBuilder} added anything
     * @throws NoSolutionException if a stage is unstable, or no extension gives a jack's tension
     */
    public ErectionResult erect(List<Stage> stages) {
        return erect(stages, (done, whole) -> {});
    }

    /** The same, telling a listener how many stages are done, and of how many. */
    public ErectionResult erect(List<Stage> stages, BiConsumer<Integer, Integer> progress) {
        Require.between("stages", stages.size(), 1, Limits.JOBS);
        Erector erector = Erector.of(mesher, stages);
        return new ErectionResult(erector, erector.inOrder(stages, progress), Optional.empty());
    }

    /**
     * Returns the lowest natural modes, about the finished state. None is missed, and twins count twice.
     *
     * @throws InvalidInputException if moduli and weights show that lengths are not in metres, and neither
     *     {@link #withUnits} nor {@link #withGravity} was called
     */
    public Modes modes(int count) {
        return Modes.of(mesher, count, true);
    }

    /** Returns the least factor on all the dead-load forces at which the structure buckles elastically, and the same with the uniform loads of the heaviest of any traffics. */
    public Buckling buckling(TrafficEnvelope... traffic) {
        return Buckling.of(mesher, heaviest(traffic));
    }

    /** Returns whether that would fail its check, without finding the factors. Every result is then sensitive to small errors. */
    public boolean isNearBuckling(TrafficEnvelope... traffic) {
        return Buckling.isLow(mesher.finished(), heaviest(traffic));
    }

    /**
     * Returns this structure with another gravity [length/s²], by which weights become masses. It is 9.80665 by default,
     * which is right only for lengths in metres.
     */
    public Structure withGravity(double gravity) {
        return new Structure(mesher.withGravity(Require.positive("gravity", gravity, NONE)));
    }

    /**
     * Returns this structure with its units stated, so that it can carry the codes' traffic. Gravity is converted to them,
     * unless it was set.
     */
    public Structure withUnits(Units units) {
        return new Structure(mesher.withUnits(Objects.requireNonNull(units, "units")));
    }

    private TrafficJob job(Traffic traffic) {
        return TrafficJob.of(mesher.finished(), traffic, firstVertical::get);
    }

    private OptionalDouble heaviest(TrafficEnvelope... traffic) {
        for (TrafficEnvelope envelope : traffic) {
            if (envelope.finished().bridge().girder().length()
                    != mesher.finished().bridge().girder().length()) {
                throw Diagnostic.of("the envelope '{}' is that of another bridge, or of other units.", envelope.name())
                        .about("traffic")
                        .invalid();
            }
        }
        return Stream.of(traffic).mapToDouble(TrafficEnvelope::uniformLoad).max();
    }

    @Override
    public String toString() {
        Mesh mesh = mesher.layOut().unfolded().mesh();
        return "Structure[" + mesh.nodes().size() + " nodes, " + mesh.members().size() + " elements]";
    }
}
