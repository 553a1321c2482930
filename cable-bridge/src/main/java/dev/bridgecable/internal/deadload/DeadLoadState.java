package dev.bridgecable.internal.deadload;

import static dev.bridgecable.model.Dimension.FORCE;

import dev.bridgecable.model.Criterion;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Balance;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** A girder, its ties and the towers that they bend, in equilibrium under dead load in the design geometry. Immutable. */
public final class DeadLoadState {
    public static final Criterion NO_UPLIFT = Criterion.atLeast("Reaction of a bearing, against uplift", 0, FORCE);
    public static final Criterion NO_UPLIFT_OF_A_PAIR =
            Criterion.atLeast("Reaction of one bearing of a pair, against uplift", 0, FORCE);

    final DeadLoad problem;
    final FrameLoads held;
    final List<StateLimit> binding;
    private final double[][] forces;
    private final List<Wrench> reactions;

    /** By tree. */
    private final Map<Integer, TreeForces> trees;

    DeadLoadState(
            DeadLoad problem,
            FrameLoads held,
            double[][] forces,
            List<Wrench> reactions,
            Map<Integer, TreeForces> trees,
            List<StateLimit> binding) {
        this.problem = problem;
        this.held = held;
        this.forces = forces;
        this.reactions = reactions;
        this.trees = trees;
        this.binding = binding;
    }

    public Frame frame() {
        return problem.frame;
    }

    /** Returns the girder's nodes, sections, further dead loads and bearings. */
    public GirderLayout layout() {
        return frame().girder();
    }

    /** Returns the end forces of the girder's segments. */
    public TreeForces girder() {
        return Objects.requireNonNull(trees.get(Joint.GIRDER));
    }

    /** Returns those of a tower that it bends. */
    Optional<TreeForces> tower(TowerFrame tower) {
        return Optional.ofNullable(trees.get(tower.index()));
    }

    /** Returns the hangers by span and the stays by fan, each with its node. */
    public List<List<Tie>> ties() {
        return problem.ties;
    }

    /** Returns the force of each tie in a span or fan. The caller must not change them. */
    public double[] forces(int row) {
        return forces[row];
    }

    /** Returns those of some rows, up to the last. */
    public List<double[]> forces(int first, int last) {
        return Arrays.asList(forces).subList(first, last);
    }

    /** Returns what each of the layout's seats puts on the girder, in the axes of its chainage. */
    public List<Wrench> reactions() {
        return reactions;
    }

    public Balance limits() {
        return problem.balance;
    }

    /** Returns this state with a further upward load right over a node's seat that holds z, which only relieves that seat. */
    DeadLoadState liftedAt(int node, double force) {
        List<Wrench> relieved = IntStream.range(0, reactions.size())
                .mapToObj(i ->
                        reactions.get(i).plus(layout().seats().get(i).node() == node ? -force : 0, Wrench.of(Vector.Z)))
                .toList();
        return new DeadLoadState(problem, held, forces, relieved, trees, binding);
    }

    /** Returns what is doubtful: the profile, uplift, uneven neighbours, and too little ballast. */
    public Review review() {
        return DeadLoadChecks.review(this);
    }

    /** Returns the largest force by which any of its trees fails to balance, under its ties and some further loads. */
    double imbalance(FrameLoads further) {
        FrameLoads loads = further.copy();
        for (int row = 0; row < forces.length; row++) {
            for (int i = 0; i < forces[row].length; i++) {
                ties().get(row).get(i).pull(forces[row][i]).addTo(loads, forces[row][i]);
            }
        }
        addReactions(loads);
        return trees.entrySet().stream()
                .mapToDouble(tree -> tree.getValue().imbalance(loads.on(tree.getKey()), tree.getKey() != Joint.GIRDER))
                .max()
                .orElseThrow();
    }

    double energy() {
        return trees.values().stream().mapToDouble(TreeForces::energy).sum();
    }

    boolean keeps(StateLimit limit) {
        return limit.isKeptBy(forces, reactions);
    }

    void addReactions(FrameLoads loads) {
        IntStream.range(0, reactions.size())
                .forEach(i -> frame().addReaction(loads, layout().seats().get(i), reactions.get(i)));
    }
}
