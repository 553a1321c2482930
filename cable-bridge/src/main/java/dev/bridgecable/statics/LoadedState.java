package dev.bridgecable.statics;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.deadload.Reaction;
import dev.bridgecable.deadload.SolvedTower;
import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.service.Loaded;
import dev.bridgecable.internal.service.ModelNotes;
import dev.bridgecable.internal.structure.BeamInterior;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.structure.Cut;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Displacement;
import dev.bridgecable.model.Flat;
import dev.bridgecable.model.In;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.model.Unlisted;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A structure in equilibrium under a load case, or at a stage. Movements are from the finished state, in the level axes of their chainage, and forces are totals. A
 * hanger's, a stay's and a horizontal force are for the +y side. Immutable.
 */
@SuppressWarnings("exports") // As the members that are hidden.
public final class LoadedState implements Result {
    /** A cut just right of an x (just left, at a right end). Each value is its {@link Quantity}'s, and forces are in the section's turned axes. */
    public record GirderStation(
            @In(LENGTH) double x,
            @Flat Displacement displacement,
            @In(ANGLE) double twist,
            @In(ANGLE) double pitch,
            @In(MOMENT) double moment,
            @In(FORCE) double shear,
            @In(FORCE) double compression,
            @In(MOMENT) double lateralMoment,
            @In(MOMENT) double torque) {}

    /** A tower or a pier. Each value is its {@link Quantity}'s; two legs give their mean movement and their total forces. */
    public record LoadedTower(
            String name,
            @Flat Displacement top,
            @In(MOMENT) double baseMoment,
            @In(MOMENT) double baseLateralMoment,
            @In(FORCE) double baseCompression,
            List<SolvedTower.Leg> legs,
            List<SolvedTower.CrossBeam> crossBeams) {}

    /**
     * One span of main cable.
     *
     * @param horizontalForce along x, in its first segment
     * @param maxTension the largest of either cable
     * @param midSpanZ at a stage, its level half way between the finished places of its supports
     * @param nodes at a stage, where its clamps are
     */
    public record LoadedSpan(
            @In(FORCE) double horizontalForce,
            @In(FORCE) double maxTension,
            @In(LENGTH) OptionalDouble midSpanZ,
            Optional<List<Point>> nodes,
            List<LoadedRope> hangers) {}

    /**
     * A hanger or a stay.
     *
     * @param name such as {@code B3}, {@code span 2, hanger 3} or, if it was named, {@code span 2, hanger H17}
     * @param number in its span or fan, from 1
     * @param mark what the designer calls it, or an empty text
     * @param topTension at its clamp or its tower
     * @param oppositeTopTension the same for its twin at -y; its own if it has none
     * @param footTension at the girder
     * @param extension at a stage, what is added to its finished unstressed length
     */
    public record LoadedRope(
            @Unlisted String name,
            int number,
            @In(value = NONE, key = "name") String mark,
            @In(FORCE) double topTension,
            @In(FORCE) double oppositeTopTension,
            @In(FORCE) double footTension,
            @In(LENGTH) OptionalDouble extension) {}

    /**
     * The saddles on one support. Each figure is that of the worse cable.
     *
     * @param offset at a stage, from its tower's axis toward +x
     * @param unbalancedForce if it is locked, the cable's net pull along its plane, toward +x
     * @param slipSafety {@code μ θ/|ln(T1/T2)|}, unless the two tensions are equal or it slides at a stage
     */
    public record LoadedSaddle(
            String name,
            @In(LENGTH) OptionalDouble offset,
            @In(FORCE) OptionalDouble unbalancedForce,
            @In(value = NONE, decimals = -4) OptionalDouble slipSafety) {}

    /**
     * A node that a builder named. Its movement is along the global axes.
     *
     * @param reaction upward, if the ground carries it in z
     */
    public record LoadedNode(
            String name,
            @Flat Displacement displacement,
            @In(FORCE) OptionalDouble reaction) {}

    /** A cable that a builder added, with the tension at its end. */
    public record LoadedCable(String name, @In(FORCE) double tension) {}

    /** A beam that a builder added. */
    public record LoadedBeam(String name, BeamEnd start, BeamEnd end) {}

    /**
     * The forces at one end of a beam, in its turned axes. Their signs are a girder's that runs from its start to its end, with its {@code up} on top.
     *
     * @param lateralShear toward its own y, on the part before the cut
     */
    public record BeamEnd(
            @In(FORCE) double compression,
            @In(FORCE) double shear,
            @In(FORCE) double lateralShear,
            @In(MOMENT) double moment,
            @In(MOMENT) double lateralMoment,
            @In(MOMENT) double torque) {}

    private final Loaded loaded;
    private final BridgeMesh bridge;
    private final Solution solution;
    private final PartReading parts;

    /**
     * Reads a solution.
     *
     * @param extensions those of the ropes, at a stage
     * @hidden
     */
    public LoadedState(Loaded loaded, Optional<ToDoubleFunction<RopePart>> extensions) {
        this.loaded = loaded;
        bridge = loaded.bridge();
        solution = loaded.solution();
        parts = new PartReading(loaded, extensions);
    }

    /** Returns the solution behind it.
     * @hidden */
    public Loaded loaded() {
        return loaded;
    }

    /** Returns the loads. */
    public Loads loads() {
        return loaded.loads();
    }

    /** Returns any result, in its quantity's dimension. */
    public double value(Measure measure) {
        return loaded.value(measure);
    }

    /** Returns how it differs from the finished state's. */
    public double change(Measure measure) {
        return loaded.change(measure);
    }

    /** Returns the girder's stations, from the left: its nodes, and points between them at most L/20 apart. */
    public List<GirderStation> stations() {
        return parts.stations();
    }

    /** Returns the girder's greatest sagging moment [force · length], between the stations too; nothing without a girder. */
    public OptionalDouble maxMoment() {
        return loaded.along(BeamInterior.MOMENT).max();
    }

    /** Returns its least, which is negative where it hogs. */
    public OptionalDouble minMoment() {
        return loaded.along(BeamInterior.MOMENT).min();
    }

    /** Returns its greatest shear [force], on either side of every cut. */
    public OptionalDouble maxShear() {
        return loaded.along(BeamInterior.SHEAR).max();
    }

    /** Returns its least. */
    public OptionalDouble minShear() {
        return loaded.along(BeamInterior.SHEAR).min();
    }

    /** Returns its greatest movement along z [length], between the stations too. */
    public OptionalDouble maxDz() {
        return loaded.along(BeamInterior.DZ).max();
    }

    /** Returns its least, which is negative where it sinks. */
    public OptionalDouble minDz() {
        return loaded.along(BeamInterior.DZ).min();
    }

    /** Returns the bearings, from the left. */
    public List<Reaction> bearings() {
        return parts.bearings();
    }

    /** Returns the towers that are members. */
    public List<LoadedTower> towers() {
        return parts.towers(false);
    }

    /** Returns the piers that are members. */
    public List<LoadedTower> piers() {
        return parts.towers(true);
    }

    /** Returns the spans of main cable, from the left. */
    public List<LoadedSpan> spans() {
        return parts.spans();
    }

    /** Returns the stays, fan by fan. */
    public List<LoadedRope> stays() {
        return parts.ropes(bridge.stays());
    }

    /** Returns the main cable's inner supports, from the left. */
    public List<LoadedSaddle> saddles() {
        return parts.saddles();
    }

    /** Returns the nodes that a builder named. Under dead load alone their movements are from where they were given. */
    public List<LoadedNode> nodes() {
        return parts.nodes();
    }

    /** Returns the cables that a builder added. */
    public List<LoadedCable> cables() {
        return parts.cables();
    }

    /** Returns the beams that a builder added. */
    public List<LoadedBeam> beams() {
        return parts.beams();
    }

    /** Returns how a node has moved from where it was given, along the global axes: one that a builder named, or else a tower's top, a cable's support or the girder over a bearing. */
    public Displacement displacement(String node) {
        return solution.displacement(bridge.names().node(node));
    }

    /** Returns the force along an axis [force], or the right-handed moment about one [force · length], with which a bearing of that name, or holds and springs, bear a node; 0 where it is free. */
    public double reaction(String node, Freedom freedom) {
        if (!bridge.added().nodes().containsKey(node)
                && bridge.findGirder().stream()
                        .flatMap(girder -> girder.bearings().stream())
                        .anyMatch(bearing -> bearing.name().equals(node))) {
            return value(Measure.of(Quantity.reaction(freedom), node));
        }
        return parts.ground(bridge.names().node(node), freedom).orElse(0);
    }

    /** Returns a cable's largest tension, or a beam's axial force of the largest size [force]. Its name is a builder's, a stay's, a hanger's, a tower's, {@code span 2} or {@code girder}. */
    public double tension(String member) {
        return elements(member)
                .flatMapToDouble(
                        part -> solution.mesh().members().get(part).element().bends()
                                ? DoubleStream.of(
                                        -Cut.of(solution, part, true).compression(),
                                        -Cut.of(solution, part, false).compression())
                                : DoubleStream.of(
                                        solution.pullAtStart(part).length(),
                                        solution.pullAtEnd(part).length()))
                .reduce(0, Numbers::larger);
    }

    /** Returns the size of such a beam's largest bending moment, in any plane [force · length]; 0 for a cable. */
    public double moment(String member) {
        return loaded.within(
                        elements(member)
                                .filter(part -> solution.mesh()
                                        .members()
                                        .get(part)
                                        .element()
                                        .bends()),
                        BeamInterior.BENDING)
                .max()
                .orElse(0);
    }

    /** Returns the largest force left unbalanced, and how far that would move a node. */
    public Closure closure() {
        return solution.closure();
    }

    private Stream<Integer> elements(String member) {
        return bridge.names().member(member).stream().filter(solution.mesh()::has);
    }

    @Override
    public Units units() {
        return bridge.units();
    }

    @Override
    public String title() {
        return alone().title();
    }

    @Override
    public String description() {
        return alone().description();
    }

    @Override
    public List<KeyFigure> keyFigures() {
        return alone().keyFigures();
    }

    @Override
    public Data data() {
        return StateReport.STATE.data(this);
    }

    @Override
    public List<Table> tables() {
        return alone().tables();
    }

    @Override
    public List<Drawing> drawings() {
        return alone().drawings();
    }

    @Override
    public Review review() {
        return ModelNotes.of(bridge).addAll(loaded.review(true, saddle -> true));
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }

    private LoadCases alone() {
        return new LoadCases(List.of(this));
    }
}
