package dev.bridgecable.internal.deadload;

import dev.bridgecable.internal.HistoryLog;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.parts.Freedom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Finds a dead-load state as a quadratic program in the cables' and the bearings' forces. A stay's end forces are all but
 * linear in its tension, so the program is posed afresh on each catenary's tangent until nothing changes.
 */
final class LeastBending {
    /** The program is dense, so its time grows with the cube of its unknowns, and its memory with its nodes too. */
    private static final int MOST_UNKNOWNS = 1500;

    private static final int MOST_NODES = 5000;
    private static final int MOST_PASSES = 200;
    private static final int PATIENCE = 30;

    /** Tangents alone serve while each pass leaves less than this share of the last one's change. */
    private static final double SLOW = 0.05;

    /** A slow search may at first double or halve a tension in a pass. After this many, its reach is half as far. */
    private static final double EARLY_PASSES = 4;

    /** The share of a tension over which the change of its tangent is taken. */
    private static final double NUDGE = 1e-3;

    /** What a pass leaves open is its change times a stay's curvature, which is some thousandths or less. */
    private static final double SETTLED = 1e-9;

    /** Under this, a change that no longer shrinks is rounding. */
    private static final double ROUNDING = 1e-6;

    /** Of the bearings' forces beside the cables', where states tie: enough to decide what the cables leave open. */
    private static final double BEARING_TIE_WEIGHT = 1e-6;

    /** The row of a bearing's other forces and of a loop's, which have no limit. */
    private static final int UNLIMITED = -4;

    /**
     * A found cable's force, or one force of a bearing, a joint or a loop.
     *
     * @param row as {@link StateLimit#row}
     * @param index of the tie, the seat or the loop's force
     * @param unit a seat's load on the girder for each unit of this unknown; zero for any other
     */
    private record Unknown(int row, int index, int node, Wrench unit) {
        boolean isOfSeat() {
            return !unit.equals(Wrench.ZERO);
        }
    }

    private final DeadLoad problem;
    private final FrameLoads held;
    private final Frame frame;
    private final GirderLayout layout;
    private final List<FrameLoads> loops;
    private final List<Unknown> unknowns = new ArrayList<>();
    private final List<QuadraticProgram.Constraint> limits;
    private final double[][] forces;

    LeastBending(DeadLoad problem, FrameLoads held) {
        this.problem = problem;
        this.held = held;
        frame = problem.frame;
        layout = frame.girder();
        loops = frame.bentTowers().stream()
                .flatMap(tower -> tower.loops(frame).stream())
                .toList();
        forces = problem.forces(Tie::estimate);
        listUnknowns();
        limits = limitsOnUnknowns();
    }

    static void requireSmall(GirderLayout layout, List<List<Tie>> ties) {
        long found = ties.stream().flatMap(List::stream).filter(Tie::isFound).count();
        Limits.require("balance", "forces to find", found + layout.seats().size(), MOST_UNKNOWNS);
        Limits.require("balance", "girder nodes", layout.nodeCount(), MOST_NODES);
    }

    DeadLoadState solve() {
        HistoryLog log = new HistoryLog("relinearisation");
        BitSet likely = new BitSet();
        double lastChange = Double.POSITIVE_INFINITY;
        StayCurvature curvature = StayCurvature.NONE;
        boolean slow = false;
        int conflicts = 0;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            Tie.Pull[][] tangents = pulls();
            QuadraticProgram program = program(tangents, curvature, likely);
            likely = program.active;
            double change = share(step(program.x), program.x);
            log.add(program.x.length > 0 ? program.x[0] : 0, change);
            if (!Double.isFinite(change)) {
                break;
            }
            boolean settled =
                    frame.bentTowers().isEmpty() || change < SETTLED || (change < ROUNDING && change >= lastChange);
            // The first tangents are rough, so limits that only just conflict on them get two more passes.
            if (!program.conflict.isEmpty() && (settled || ++conflicts > 2)) {
                throw refusal(program.conflict).noSolution();
            }
            // A stay that goes slack makes its tangent jump for ever. That state will not be accepted, so it need not
            // settle.
            if (settled || (pass >= PATIENCE && program.conflict.isEmpty() && hasSlack(program.x))) {
                return state(program);
            }
            double[] next = curvature.descend(program);
            slow |= change > SLOW * lastChange;
            if (slow) {
                restrain(next, 1 + EARLY_PASSES / (EARLY_PASSES + pass));
            }
            put(next, forces);
            curvature = slow && program.conflict.isEmpty() ? curvature(program, tangents, next) : StayCurvature.NONE;
            lastChange = change;
        }
        throw unsettled().noSolution(log.history());
    }

    /** By rising node, which makes the girder's rows a staircase. Moments are in units of a force times its length. */
    private void listUnknowns() {
        for (int row = 0; row < forces.length; row++) {
            for (int i = 0; i < forces[row].length; i++) {
                Tie tie = problem.ties.get(row).get(i);
                if (tie.isFound()) {
                    unknowns.add(new Unknown(row, i, tie.node(), Wrench.ZERO));
                }
            }
        }
        for (int i = 0; i < layout.seats().size(); i++) {
            GirderSeat seat = layout.seats().get(i);
            for (Freedom freedom : layout.freedoms()) {
                if (seat.takes(freedom)) {
                    int row = switch (freedom) {
                        case Z -> StateLimit.UPWARD;
                        case X -> StateLimit.ALONG_X;
                        case TWIST -> StateLimit.ABOUT_X;
                        default -> UNLIMITED;
                    };
                    unknowns.add(new Unknown(row, i, seat.node(), Wrench.unit(freedom, layout.length())));
                }
            }
        }
        IntStream.range(0, loops.size())
                .forEach(k -> unknowns.add(new Unknown(UNLIMITED, k, layout.nodeCount(), Wrench.ZERO)));
        unknowns.sort(Comparator.comparingInt(Unknown::node));
    }

    private List<QuadraticProgram.Constraint> limitsOnUnknowns() {
        Map<List<Integer>, Integer> columns = new HashMap<>();
        for (int k = 0; k < unknowns.size(); k++) {
            columns.put(List.of(unknowns.get(k).row, unknowns.get(k).index), k);
        }
        List<QuadraticProgram.Constraint> constraints = new ArrayList<>();
        for (StateLimit limit : problem.limits) {
            int[] limited = new int[limit.nextFactor() == 0 ? 1 : 2];
            Arrays.setAll(
                    limited,
                    k -> Objects.requireNonNull(
                            columns.get(k == 0 ? List.of(limit.row(), limit.index()) : limit.neighbour())));
            constraints.add(new QuadraticProgram.Constraint(
                    limited, new double[] {limit.factor(), limit.nextFactor()}, limit.bound(), false));
        }
        return constraints;
    }

    /** Returns each tie's pull at its present force. */
    private Tie.Pull[][] pulls() {
        Tie.Pull[][] pulls = new Tie.Pull[forces.length][];
        for (int row = 0; row < forces.length; row++) {
            pulls[row] = new Tie.Pull[forces[row].length];
            for (int i = 0; i < forces[row].length; i++) {
                pulls[row][i] = problem.ties.get(row).get(i).pull(forces[row][i]);
            }
        }
        return pulls;
    }

    private QuadraticProgram program(Tie.Pull[][] pulls, StayCurvature curvature, BitSet likely) {
        int size = unknowns.size();
        FrameRows rows = new FrameRows(frame, size);
        rows.setFixed(loads(pulls, new double[size]));
        double[] tieWeight = new double[size];
        for (int k = 0; k < size; k++) {
            Unknown unknown = unknowns.get(k);
            tieWeight[k] = unknown.row < 0 ? BEARING_TIE_WEIGHT : 1;
            FrameLoads unit = new FrameLoads(frame);
            if (unknown.row >= 0) {
                rows.set(k, pulls[unknown.row][unknown.index].addRates(unit, 1));
            } else if (unknown.isOfSeat()) {
                frame.addReaction(unit, layout.seats().get(unknown.index), unknown.unit);
                rows.set(k, unit);
            } else {
                rows.set(k, loops.get(unknown.index));
            }
        }
        List<QuadraticProgram.Constraint> constraints = new ArrayList<>(rows.equilibrium());
        constraints.addAll(limits);
        return new QuadraticProgram(new LeastSquares(rows.squares(), tieWeight, curvature.rows()), constraints, likely);
    }

    /** Returns the curvature at the next unknowns, weighed by the moments and the multipliers of the last program. */
    private StayCurvature curvature(QuadraticProgram program, Tie.Pull[][] tangents, double[] next) {
        FrameRows rows = new FrameRows(frame, next.length);
        rows.setFixed(loads(tangents, program.x));
        for (int k = 0; k < next.length; k++) {
            // A slack stay is taken along one tangent, which has none.
            if (unknowns.get(k).row >= 0 && tie(unknowns.get(k)).isStay() && !isSlack(k, next)) {
                Tie tie = tie(unknowns.get(k));
                double nudge = NUDGE * next[k];
                rows.set(
                        k,
                        tie.pull(next[k])
                                .addRates(
                                        tie.pull(next[k] + nudge).addRates(new FrameLoads(frame), 1 / nudge),
                                        -1 / nudge));
            }
        }
        return new StayCurvature(rows.gradient(program::multiplier), next);
    }

    private Tie tie(Unknown cable) {
        return problem.ties.get(cable.row).get(cable.index);
    }

    /** Returns all but the dead load for some unknowns, with the ties along the tangents of some pulls. */
    private FrameLoads loads(Tie.Pull[][] pulls, double[] x) {
        FrameLoads loads = held.copy();
        double[][] pulling = problem.forces(tie -> 0);
        put(x, pulling);
        for (int row = 0; row < pulls.length; row++) {
            for (int i = 0; i < pulls[row].length; i++) {
                pulls[row][i].addTo(loads, pulling[row][i]);
            }
        }
        List<Wrench> reactions = reactions(x);
        IntStream.range(0, reactions.size())
                .forEach(i -> frame.addReaction(loads, layout.seats().get(i), reactions.get(i)));
        IntStream.range(0, loops.size()).forEach(k -> loads.add(x[x.length - loops.size() + k], loops.get(k)));
        return loads;
    }

    /** Returns how far each cable's force lies from that of its tangent. */
    private double[] step(double[] x) {
        double[] step = new double[x.length];
        Arrays.setAll(
                step, k -> unknowns.get(k).row < 0 ? 0 : x[k] - forces[unknowns.get(k).row][unknowns.get(k).index]);
        return step;
    }

    /** Returns the largest step as a share of the largest force. */
    private static double share(double[] step, double[] x) {
        double largest = Double.MIN_NORMAL;
        double most = 0;
        for (int k = 0; k < x.length; k++) {
            most = Math.max(most, Math.abs(step[k]));
            largest = Math.max(largest, step[k] == 0 ? 0 : Math.abs(x[k]) + Math.abs(step[k]));
        }
        return most / largest;
    }

    /** Keeps each stay's next tension within a factor of its last, or one that is all but slack would leap to and fro. */
    private void restrain(double[] next, double factor) {
        for (int k = 0; k < next.length; k++) {
            Unknown unknown = unknowns.get(k);
            if (unknown.row >= 0 && tie(unknown).isStay()) {
                double least = tie(unknown).leastForce();
                double last = Math.max(least, forces[unknown.row][unknown.index]);
                next[k] = Math.min(factor * last, last > least ? Math.max(last / factor, next[k]) : next[k]);
            }
        }
    }

    private boolean hasSlack(double[] x) {
        return IntStream.range(0, x.length).anyMatch(k -> unknowns.get(k).row >= 0 && isSlack(k, x));
    }

    private boolean isSlack(int cable, double[] x) {
        return x[cable] <= tie(unknowns.get(cable)).leastForce();
    }

    /** Copies the found cables' forces from the unknowns. */
    private void put(double[] x, double[][] into) {
        for (int k = 0; k < x.length; k++) {
            Unknown unknown = unknowns.get(k);
            if (unknown.row >= 0) {
                into[unknown.row][unknown.index] = x[k];
            }
        }
    }

    private List<Wrench> reactions(double[] x) {
        List<Wrench> reactions =
                new ArrayList<>(Collections.nCopies(layout.seats().size(), Wrench.ZERO));
        for (int k = 0; k < x.length; k++) {
            Unknown unknown = unknowns.get(k);
            if (unknown.isOfSeat()) {
                reactions.set(unknown.index, reactions.get(unknown.index).plus(x[k], unknown.unit));
            }
        }
        return reactions;
    }

    private DeadLoadState state(QuadraticProgram program) {
        put(program.x, forces);
        FrameLoads loads = loads(pulls(), program.x);
        Map<Integer, TreeForces> trees =
                new TreeMap<>(Map.of(Joint.GIRDER, layout.tree().carry(loads.on(Joint.GIRDER))));
        frame.bentTowers()
                .forEach(tower -> trees.put(tower.index(), tower.tree().carry(loads.on(tower.index()))));
        return new DeadLoadState(problem, held, forces, reactions(program.x), trees, limitsAmong(program.active));
    }

    private List<StateLimit> limitsAmong(BitSet constraints) {
        int first = FrameRows.equationCount(layout);
        return constraints.stream()
                .filter(i -> i >= first)
                .mapToObj(i -> problem.limits.get(i - first))
                .toList();
    }

    private Diagnostic unsettled() {
        return Diagnostic.of(
                        "the cables' forces do not settle: some may be too slack, or too close to tell apart. Give balance"
                                + " a {} min_stress or a {} max_step, and check the sections and their units.",
                        problem.balance.minStress().isPresent() ? "higher" : "positive",
                        problem.balance.maxStep().isPresent() ? "smaller" : "small")
                .about("balance");
    }

    private Diagnostic refusal(BitSet conflict) {
        List<StateLimit> conflicting = limitsAmong(conflict);
        if (!conflicting.isEmpty()) {
            return StateLimit.conflict(conflicting);
        }
        if (conflict.get(FrameRows.ALONG_X)) {
            double along = problem.ties.stream()
                    .flatMap(List::stream)
                    .filter(tie -> !tie.isFound())
                    .flatMap(tie -> tie.pull(tie.given()).loads().stream())
                    .filter(load -> load.joint().tree() == Joint.GIRDER)
                    .mapToDouble(load -> load.value().force().x())
                    .sum();
            return Diagnostic.of(
                            "the girder floats, and its given stays do not balance: they pull it along x with {}."
                                    + " Name a bearing in fixed_at, or leave a tension to be found.",
                            Amount.force(along))
                    .about("fixed_at", along)
                    .at(Place.key("girder"));
        }
        return Diagnostic.of("the girder is a mechanism: its bearings and found cables cannot balance its dead load."
                        + " Let another bearing hold z, remove a hinge, or leave more forces to be found.")
                .about("bearings")
                .at(Place.key("girder"));
    }
}
