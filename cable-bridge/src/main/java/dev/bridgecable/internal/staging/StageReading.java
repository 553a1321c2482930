package dev.bridgecable.internal.staging;

import dev.bridgecable.catenary.CatenaryElement;
import dev.bridgecable.internal.Brackets;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.element.Cable;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.service.StateReading;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.SpanPart;
import dev.bridgecable.internal.structure.BridgeParts.SupportPart;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Review;
import dev.bridgecable.structure.LoadedState;
import dev.bridgecable.structure.StagedState.BearingMisfit;
import dev.bridgecable.structure.StagedState.SaddleMove;
import dev.bridgecable.structure.StagedState;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one {@link StagedState}. */
public final class StageReading implements StagedState {
    private static final Point ORIGIN = new Point(0, 0, 0);

    /** The one {@link StagedState.LoadedProp}. */
    public record PropReading(double x, double reaction, double gap) implements LoadedProp {}

    /** The one {@link StagedState.GirderTip}. */
    public record TipReading(double x, double z, double dz) implements GirderTip {}

    /** The one {@link StagedState.JointMisfit}. */
    public record MisfitReading(double from, double to, double dx, double dz, double pitch, double force, double moment)
            implements JointMisfit {}

    /** The one {@link StagedState.BearingMisfit}. */
    public record LandingReading(String bearing, double dz, double force) implements BearingMisfit {}

    /** The one {@link StagedState.SaddleMove}. */
    public record MoveReading(
            String saddle, int stepsDone, double travel, double offset, double force, double peakTowerDeflection)
            implements SaddleMove {}

    private final Erector erector;
    private final BridgeMesh bridge;
    private final BuiltStage before;
    private final BuiltStage built;
    private final Solution solution;
    private final Map<String, Double> extensions = new HashMap<>();
    private @Nullable Stability stability;

    public StageReading(Erector erector, BuiltStage before, BuiltStage built) {
        this.erector = erector;
        bridge = erector.bridge();
        this.before = before;
        this.built = built;
        solution = built.solution();
        Erector.ropes(bridge).stream()
                .filter(built.standing()::has)
                .forEach(rope -> extensions.put(
                        rope.name(), built.standing().setting(rope).value()));
    }

    public static StageReading of(StagedState state) {
        return (StageReading) state;
    }

    /** Returns the finished bridge. */
    public BridgeMesh bridge() {
        return bridge;
    }

    public BuiltStage before() {
        return before;
    }

    public BuiltStage built() {
        return built;
    }

    /** Returns the states on the way through its steps, and then itself. */
    public Stream<StageReading> withSteps() {
        return Stream.concat(
                built.onTheWay().stream().map(state -> new StageReading(erector, state, state)), Stream.of(this));
    }

    @Override
    public StageOrder stage() {
        return built.order();
    }

    @Override
    public StateReading state() {
        return new StateReading(erector.finished(), solution, stage().loads());
    }

    @Override
    public List<LoadedProp> props() {
        return built.standing().props.stream()
                .filter(built.standing()::covers)
                .<LoadedProp>map(x -> {
                    double rise =
                            solution.movement(erector.mesher().propNode(x)).z();
                    return new PropReading(x, Math.max(0, -rise) * erector.mesher().propStiffness, Math.max(0, rise));
                })
                .toList();
    }

    @Override
    public double offset(String tower) {
        List<SupportPart> saddles = Erector.saddles(bridge);
        return solution.slide(saddles.get(Require.named(
                        "tower", tower, saddles.stream().map(SupportPart::name).toList()))
                .node());
    }

    @Override
    public double extension(LoadedState.LoadedRope rope) {
        Double extension = extensions.get(rope.name());
        if (extension == null) {
            throw Diagnostic.of("{} is not in at this stage. Take a rope from its state.", rope.name())
                    .about("rope")
                    .invalid();
        }
        return extension;
    }

    @Override
    public double midSpanZ(int span) {
        List<Integer> segments = hung(span).segments();
        Mesh mesh = solution.mesh();
        double x = (mesh.position(bridge.supports().get(span - 1).node()).x()
                        + mesh.position(bridge.supports().get(span).node()).x())
                / 2;
        int segment = segments.stream()
                .filter(member -> solution.position(bridge.cable(member).end()).x() >= x)
                .findFirst()
                .orElse(segments.get(segments.size() - 1));
        Cable cable = (Cable) mesh.members().get(segment).element();
        Point start = solution.position(cable.start());
        return start.z()
                + levelAt(
                        cable.catenary().between(ORIGIN, solution.chord(segment).from(ORIGIN)), x - start.x());
    }

    /** Returns a catenary's level at an x, or that of its nearer end. */
    public static double levelAt(CatenaryElement hung, double x) {
        double length = hung.shape().cable().unstressedLength();
        DoubleUnaryOperator miss = along -> hung.pointAt(along).x() - x;
        double along = miss.applyAsDouble(0) >= 0
                ? 0
                : miss.applyAsDouble(length) <= 0 ? length : Brackets.root(miss, 0, length);
        return hung.pointAt(along).z();
    }

    @Override
    public List<Point> nodes(int span) {
        SpanPart part = hung(span);
        return part.hangers().isEmpty()
                ? List.of()
                : part.nodes().stream().map(solution::position).toList();
    }

    @Override
    public List<GirderTip> tips() {
        GirderMesh girder = bridge.girder();
        BitSet beams = built.standing().beams;
        return IntStream.range(1, girder.grid().beams())
                .filter(place -> beams.get(place - 1) != beams.get(place))
                .<GirderTip>mapToObj(place -> new TipReading(
                        girder.grid().x(place),
                        solution.position(girder.node(place)).z(),
                        solution.movement(girder.node(place)).z()))
                .toList();
    }

    @Override
    public List<JointMisfit> misfits() {
        return List.copyOf(new Misfits(bridge, before, built).closures);
    }

    @Override
    public List<BearingMisfit> landings() {
        return List.copyOf(new Misfits(bridge, before, built).landings);
    }

    @Override
    public List<SaddleMove> moves() {
        return List.copyOf(SaddleMoves.of(bridge, before, built));
    }

    @Override
    public OptionalDouble bucklingFactor() {
        return stability().factor();
    }

    /** Judges what a load case has not: the misfits, and the buckling in space. */
    void judge(Review review) {
        new Misfits(bridge, before, built).judge(review, erector.metre);
        stability().judge(review);
    }

    private synchronized Stability stability() {
        if (stability == null) {
            stability = Stability.of(bridge, built);
        }
        return stability;
    }

    private SpanPart hung(int span) {
        if (!built.standing().cables) {
            throw Diagnostic.of("no main cable hangs at this stage.")
                    .about("span", span)
                    .invalid();
        }
        return bridge.spans().get(Require.between("span", span, 1, bridge.spans().size()) - 1);
    }

    @Override
    public String toString() {
        return state().toString();
    }
}
