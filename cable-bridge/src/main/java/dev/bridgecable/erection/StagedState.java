package dev.bridgecable.erection;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.internal.Lazy;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.service.Loaded;
import dev.bridgecable.internal.staging.BuiltStage;
import dev.bridgecable.internal.staging.Erector;
import dev.bridgecable.internal.staging.Stability;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.In;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Review;
import dev.bridgecable.report.Data;
import dev.bridgecable.statics.LoadedState;
import dev.bridgecable.structure.Stage;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A bridge in equilibrium at one stage of its erection. Immutable. */
@SuppressWarnings("exports") // As the members that are hidden.
public final class StagedState {
    /**
     * A temporary support.
     *
     * @param reaction upward
     * @param gap how far the girder has lifted off it, or 0
     */
    public record LoadedProp(
            @In(LENGTH) double x,
            @In(FORCE) double reaction,
            @In(LENGTH) double gap) {}

    /**
     * A free end of the girder.
     *
     * @param x its finished place
     * @param z the level of its axis, to which it is to be set
     * @param dz how far that is above the finished level
     */
    public record GirderTip(
            @In(LENGTH) double x,
            @In(LENGTH) double z,
            @In(LENGTH) double dz) {}

    /**
     * How a joint misses in the stage before it is closed: the right piece's end, less the end of the closing length when that continues the left piece with no force in it.
     *
     * @param from the finished place of the closing length's left end
     * @param to that of its right end, where the misfit is taken
     * @param dx positive for a gap
     * @param dz positive where the right piece is higher
     * @param pitch about y, right-handed
     * @param force the shear just left of the joint once it is forced shut, signed as at a station
     * @param moment the sagging moment there
     * @param dy with {@code twist} and {@code plan}, the misfit across a bridge that is not its own mirror image
     */
    public record JointMisfit(
            @In(LENGTH) double from,
            @In(LENGTH) double to,
            @In(LENGTH) double dx,
            @In(LENGTH) double dz,
            @In(ANGLE) double pitch,
            @In(FORCE) double force,
            @In(MOMENT) double moment,
            @In(LENGTH) OptionalDouble dy,
            @In(ANGLE) OptionalDouble twist,
            @In(ANGLE) OptionalDouble plan) {}

    /** How a new length misses a bearing in the stage before, when it continues its neighbour with no force in it.
     *
     * @param dz the bearing's level less the length's, negative where the girder must come down
     * @param force the bearing's upward reaction once the girder is forced onto it
     */
    public record BearingMisfit(
            String bearing,
            @In(LENGTH) double dz,
            @In(FORCE) double force) {}

    /**
     * One saddle's move by its jack.
     *
     * @param stepsDone how many of the stage's {@linkplain Stage#withStep steps} have their weights on by then
     * @param travel toward +x
     * @param offset at which it ends
     * @param force the larger of one cable's jack at the travel's two ends, with the plate's friction
     * @param peakTowerDeflection the size of the tower's larger lean at those ends
     */
    public record SaddleMove(
            String saddle,
            int stepsDone,
            @In(LENGTH) double travel,
            @In(LENGTH) double offset,
            @In(FORCE) double force,
            @In(LENGTH) double peakTowerDeflection) {}

    private final Erector erector;
    private final BridgeMesh bridge;
    private final BuiltStage before;
    private final BuiltStage built;
    private final Solution solution;

    private final Supplier<Stability> stability;

    /** @hidden */
    public StagedState(Erector erector, BuiltStage before, BuiltStage built) {
        this.erector = erector;
        bridge = erector.bridge();
        this.before = before;
        this.built = built;
        solution = built.solution();
        stability = new Lazy<>(() -> Stability.of(bridge, built));
    }

    /** Returns the solution behind it.
     * @hidden */
    public BuiltStage built() {
        return built;
    }

    /** Returns the states on the way through its steps, and then itself. */
    Stream<StagedState> withSteps() {
        return Stream.concat(
                built.onTheWay().stream().map(state -> new StagedState(erector, state, state)), Stream.of(this));
    }

    /** Returns the stage that was solved. */
    public Stage stage() {
        return built.order();
    }

    /** Returns the forces and movements of the members that exist. Movements are from the finished state. */
    public LoadedState state() {
        return new LoadedState(
                new Loaded(erector.finished(), solution, stage().loads()),
                Optional.of(rope -> built.standing().setting(rope).value()));
    }

    /** Returns the props that have girder over them, from the left. */
    public List<LoadedProp> props() {
        return built.standing().props().stream()
                .filter(built.standing()::covers)
                .map(x -> {
                    double rise =
                            solution.movement(erector.mesher().propNode(x)).z();
                    return new LoadedProp(x, Math.max(0, -rise) * erector.mesher().propStiffness, Math.max(0, rise));
                })
                .toList();
    }

    /** Returns how far a tower's saddle is from the top's axis [length], positive toward +x. */
    public double offset(String tower) {
        return solution.slide(
                bridge.supports().get(bridge.names().saddle(tower)).node());
    }

    /** Returns the cable's level half way between the finished places of a span's supports [length]. Spans count from 1. */
    public double midSpanZ(int span) {
        return hung(span).midSpanZ().orElseThrow();
    }

    /** Returns where a span's clamps are, on the +y side. Spans count from 1. */
    public List<Point> nodes(int span) {
        return hung(span).nodes().orElseThrow();
    }

    /** Returns the free ends of the girder, from the left, but for the two of the finished bridge. */
    public List<GirderTip> tips() {
        GirderMesh girder = bridge.girder();
        BitSet beams = built.standing().beams();
        return IntStream.range(1, girder.grid().beams())
                .filter(place -> beams.get(place - 1) != beams.get(place))
                .mapToObj(place -> new GirderTip(
                        girder.grid().x(place),
                        solution.position(girder.node(place)).z(),
                        solution.movement(girder.node(place)).z()))
                .toList();
    }

    /** Returns how each joint misses that this stage closes between two pieces of girder, from the left. */
    public List<JointMisfit> misfits() {
        return List.copyOf(new Misfits(bridge, before, built).closures);
    }

    /** Returns how this stage's new lengths of girder miss the bearings that they reach, from the left. */
    public List<BearingMisfit> landings() {
        return List.copyOf(new Misfits(bridge, before, built).landings);
    }

    /** Returns the moves of the saddles, in order. */
    public List<SaddleMove> moves() {
        return List.copyOf(SaddleMoves.of(bridge, before, built));
    }

    /**
     * Returns the least factor on the stage's forces at which it buckles, in space. Below 1 it falls sideways. It is empty
     * where the sections or the holds do not say enough, and the report then lists that as not checked.
     */
    public OptionalDouble bucklingFactor() {
        return stability.get().factor();
    }

    /** Returns what the crew sets, in order. */
    public List<SiteWork> work() {
        return SiteWork.of(bridge, before, built, moves());
    }

    /** Returns its warnings and checks. A slack hanger is ordinary here, and a cable cannot slip in a saddle that is free. */
    public Review review() {
        Review doubts = new Review();
        withSteps()
                .forEach(step -> doubts.addAll(step.state().loaded().review(false, step.built.standing()::isLocked)));
        new Misfits(bridge, before, built).judge(doubts, erector.metre());
        stability.get().judge(doubts);
        if (bridge.ropes().stream()
                .anyMatch(rope -> before.standing().has(rope)
                        && !built.standing().has(rope)
                        && (bridge.mesh().members().get(rope.member()).twinned()
                                || bridge.twin(rope.member()) != rope.member()))) {
            doubts.add(Diagnostic.of(
                            "a removal takes the twin at -y too, so the result shows no torsion. With one side out alone, the girder twists and the twin carries more.")
                    .about("removed"));
        }
        return doubts;
    }

    /** Returns its values under the keys that its JSON has. */
    public Data data() {
        return state().data()
                .with("props", props(), Data::of)
                .with("tips", tips(), Data::of)
                .with("closures", misfits(), Data::of)
                .with("landings", landings(), Data::of)
                .with("moves", moves(), Data::of)
                .and(ErectionTables.BUCKLING.data(this));
    }

    /** Returns what stands, to scale, over the finished bridge in grey. */
    public Drawing drawing(String name, String title) {
        return ErectionDrawings.stage(name, title, bridge, this);
    }

    private LoadedState.LoadedSpan hung(int span) {
        List<LoadedState.LoadedSpan> spans = state().spans();
        if (spans.isEmpty()) {
            throw Diagnostic.of("no main cable hangs at this stage.")
                    .about("span", span)
                    .invalid();
        }
        return spans.get(Require.between("span", span, 1, spans.size()) - 1);
    }

    @Override
    public String toString() {
        return state().toString();
    }
}
