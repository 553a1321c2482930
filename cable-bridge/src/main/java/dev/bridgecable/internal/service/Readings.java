package dev.bridgecable.internal.service;

import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.element.Rotation;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.structure.BridgeParts.SpanPart;
import dev.bridgecable.internal.structure.BridgeParts.SupportPart;
import dev.bridgecable.internal.structure.BridgeParts.TowerPart;
import dev.bridgecable.internal.structure.BridgeParts;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.model.Displacement;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.structure.LoadedState;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Reads each part of a bridge from a solution of its mesh. */
public final class Readings {
    /** Tensions that need less friction than this are equal, to the solver's tolerance. */
    private static final double EQUAL = 2e-8;

    private Readings() {}

    /** A cut through a beam's end: its turned axes, and what the part beyond exerts on the part before. */
    public record Cut(int node, Vector along, Vector side, Vector up, Vector force, Vector moment) {
        public static Cut of(Solution solution, int member, boolean atStart) {
            Beam beam = (Beam) solution.mesh().members().get(member).element();
            int node = atStart ? beam.start() : beam.end();
            Rotation turn = solution.turn(node);
            return new Cut(
                    node,
                    turn.turn(beam.chord().direction()),
                    turn.turn(beam.side()),
                    turn.turn(beam.up()),
                    atStart ? solution.pullAtStart(member) : solution.pullAtEnd(member),
                    atStart ? solution.momentAtStart(member) : solution.momentAtEnd(member));
        }

        public double sagging() {
            return -moment.dot(side);
        }

        /** Cuts the girder just right of a place, or just left where it ends there. */
        public static Cut ofGirder(Solution solution, GirderMesh girder, int place) {
            boolean goesOn = girder.has(solution.mesh(), place);
            return of(solution, girder.member(goesOn ? place : place - 1), goesOn);
        }
    }

    /** The one {@link LoadedState.GirderStation}. */
    public record StationReading(
            double x,
            Displacement displacement,
            double twist,
            double pitch,
            double moment,
            double shear,
            double compression,
            double lateralMoment,
            double torque)
            implements LoadedState.GirderStation {
        public static StationReading of(Solution solution, GirderMesh girder, int place) {
            Cut cut = Cut.ofGirder(solution, girder, place);
            Vector turn = solution.turn(cut.node).vector();
            return new StationReading(
                    girder.grid().x(place),
                    solution.displacement(cut.node),
                    turn.x(),
                    turn.y(),
                    cut.sagging(),
                    -cut.force.dot(cut.up),
                    -cut.force.dot(cut.along),
                    cut.moment.dot(cut.up),
                    cut.moment.dot(cut.along));
        }
    }

    /** The one {@link LoadedState.LoadedBearing}. */
    public record BearingReading(String name, Map<Freedom, Double> reactions) implements LoadedState.LoadedBearing {
        static BearingReading of(Solution solution, GirderSeat seat, int node) {
            Map<Freedom, Double> reactions = new EnumMap<>(Freedom.class);
            Mesh mesh = solution.mesh();
            for (Freedom freedom : Freedom.values()) {
                Dof dof = BridgeMesh.dof(freedom);
                if (mesh.isSymmetric() && dof.leavesPlane()) {
                    if (seat.holds(freedom) || seat.joined()) {
                        reactions.put(freedom, 0.0);
                    }
                } else if (mesh.nodes().get(node).isCarried() || mesh.isHeld(node, dof)) {
                    reactions.put(freedom, solution.reaction(node, dof));
                }
            }
            return new BearingReading(seat.name(), Collections.unmodifiableMap(reactions));
        }

        @Override
        public double reaction() {
            return reaction(Freedom.Z).orElse(0);
        }

        @Override
        public OptionalDouble reaction(Freedom freedom) {
            Double value = reactions.get(freedom);
            return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
        }
    }

    /** The one {@link LoadedState.LoadedTower}. */
    public record TowerReading(
            String name, Displacement top, double baseMoment, double baseLateralMoment, double baseCompression)
            implements LoadedState.LoadedTower {
        static TowerReading of(Solution solution, TowerPart tower) {
            Cut base = Cut.of(solution, tower.beams().get(0), true);
            return new TowerReading(
                    tower.name(),
                    solution.displacement(tower.top()),
                    base.moment.y(),
                    base.moment.dot(base.up),
                    -base.force.dot(base.along));
        }
    }

    /** The one {@link LoadedState.LoadedSpan}. */
    public record SpanReading(double horizontalForce, double maxTension, List<LoadedState.LoadedRope> hangers)
            implements LoadedState.LoadedSpan {
        static SpanReading of(Solution solution, BridgeMesh bridge, SpanPart span) {
            return new SpanReading(
                    solution.pullAtStart(span.segments().get(0)).x(),
                    span.segments().stream()
                            .flatMapToInt(segment -> IntStream.of(segment, bridge.twin(segment)))
                            .mapToDouble(segment -> Readings.maxTension(solution, segment))
                            .max()
                            .orElseThrow(),
                    RopeReading.of(solution, bridge, span.hangers()));
        }
    }

    /** The one {@link LoadedState.LoadedRope}. */
    public record RopeReading(
            String name, String mark, int number, double topTension, double oppositeTopTension, double footTension)
            implements LoadedState.LoadedRope {
        static List<LoadedState.LoadedRope> of(Solution solution, BridgeMesh bridge, List<RopePart> ropes) {
            return ropes.stream()
                    .filter(rope -> solution.mesh().has(rope.member()))
                    .<LoadedState.LoadedRope>map(rope -> new RopeReading(
                            rope.name(),
                            rope.mark(),
                            rope.number(),
                            solution.pullAtEnd(rope.member()).length(),
                            solution.pullAtEnd(bridge.twin(rope.member())).length(),
                            solution.pullAtStart(rope.member()).length()))
                    .toList();
        }
    }

    /** The one {@link LoadedState.LoadedSaddle}. */
    public record SaddleReading(String name, OptionalDouble unbalancedForce, OptionalDouble slipSafety)
            implements LoadedState.LoadedSaddle {
        /** Reads the saddle on an inner support. Each figure is that of the worse cable. */
        public static SaddleReading of(Solution solution, BridgeMesh bridge, int index) {
            SupportPart support = bridge.supports().get(index);
            Mesh mesh = solution.mesh();
            boolean locked = mesh.nodes().get(support.node()).has(Dof.SLIDE)
                    ? mesh.isHeld(support.node(), Dof.SLIDE)
                    : support.seating() == BridgeParts.Seating.LOCKED;
            double unbalanced = 0;
            double needed = 0;
            for (boolean opposite : new boolean[] {false, true}) {
                Wrap wrap = Wrap.of(solution, bridge, index, opposite);
                Rotation turn = solution.turn(opposite ? bridge.twinNode(support.node()) : support.node());
                double along = wrap.right.minus(wrap.left).dot(turn.turn(support.along()));
                unbalanced = Math.abs(along) > Math.abs(unbalanced) ? along : unbalanced;
                needed = Math.max(needed, Math.abs(wrap.frictionNeeded()));
            }
            return new SaddleReading(
                    support.name(),
                    locked ? OptionalDouble.of(unbalanced) : OptionalDouble.empty(),
                    Readings.slipSafety(bridge, needed));
        }
    }

    /** One cable over the saddle of an inner support: the segments that meet there, and their tensions toward +x. */
    record Wrap(int arriving, int leaving, Vector left, Vector right) {
        static Wrap of(Solution solution, BridgeMesh bridge, int support, boolean opposite) {
            List<Integer> before = bridge.spans().get(support - 1).segments();
            int arriving = before.get(before.size() - 1);
            int leaving = bridge.spans().get(support).segments().get(0);
            if (opposite) {
                arriving = bridge.twin(arriving);
                leaving = bridge.twin(leaving);
            }
            return new Wrap(arriving, leaving, solution.pullAtEnd(arriving), solution.pullAtStart(leaving));
        }

        double frictionNeeded() {
            return Readings.frictionNeeded(left, right);
        }
    }

    /** Returns {@code ln(T1/T2)/θ}: the friction that just keeps a cable from slipping, positive where the left pulls harder. */
    public static double frictionNeeded(Vector left, Vector right) {
        return Math.log(left.length() / right.length()) / angle(left, right);
    }

    static double angle(Vector left, Vector right) {
        return Math.atan2(left.cross(right).length(), left.dot(right));
    }

    /** Returns the safety against slip; nothing where no friction is needed. */
    static OptionalDouble slipSafety(BridgeMesh bridge, double frictionNeeded) {
        return Math.abs(frictionNeeded) > EQUAL
                ? OptionalDouble.of(bridge.safety().friction() / Math.abs(frictionNeeded))
                : OptionalDouble.empty();
    }

    public static double maxTension(Solution solution, int cable) {
        return Math.max(
                solution.pullAtStart(cable).length(), solution.pullAtEnd(cable).length());
    }
}
