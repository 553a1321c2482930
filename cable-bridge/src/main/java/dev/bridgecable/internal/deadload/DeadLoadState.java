package dev.bridgecable.internal.deadload;

import static dev.bridgecable.model.Dimension.FORCE;

import dev.bridgecable.deadload.SolvedBalance;
import dev.bridgecable.model.Criterion;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import dev.bridgecable.parts.Balance;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A girder, its ties and its towers in equilibrium under dead load, in the design geometry: all that a whole structure is
 * built from. Each kind of bridge hands it out as its {@link SolvedBalance}. Immutable.
 */
public final class DeadLoadState implements SolvedBalance {
    public static final Criterion NO_UPLIFT = Criterion.atLeast("Reaction of a bearing, against uplift", 0, FORCE);

    final DeadLoad problem;
    final ChainLoads held;
    private final double[][] forces;
    private final List<PlaneLoad> reactions;
    private final ChainForces girder;
    private final List<TowerForces> towers;
    private final List<StateLimit> binding;

    DeadLoadState(
            DeadLoad problem,
            ChainLoads held,
            double[][] forces,
            List<PlaneLoad> reactions,
            ChainForces girder,
            List<TowerForces> towers,
            List<StateLimit> binding) {
        this.problem = problem;
        this.held = held;
        this.forces = forces;
        this.reactions = List.copyOf(reactions);
        this.girder = girder;
        this.towers = List.copyOf(towers);
        this.binding = binding;
    }

    /** Returns the state behind a result's balance. */
    public static DeadLoadState of(SolvedBalance balance) {
        return (DeadLoadState) balance;
    }

    /** Returns the girder's nodes, sections, further dead loads and bearings. */
    public GirderLayout layout() {
        return problem.layout;
    }

    /** Returns the end forces of the girder's segments. */
    public ChainForces girder() {
        return girder;
    }

    /** Returns the towers that are members, in the model's order. */
    public List<TowerForces> towers() {
        return towers;
    }

    /** Returns the hangers by span, or the stays by fan, each with its nodes. */
    public List<List<Tie>> ties() {
        return problem.ties;
    }

    /** Returns the force of each tie in a span or fan. The caller must not change them. */
    public double[] forces(int row) {
        return forces[row];
    }

    /** Returns what each of the layout's seats puts on the girder. */
    public List<PlaneLoad> reactions() {
        return reactions;
    }

    public Balance limits() {
        return problem.balance;
    }

    /** Returns this state with towers that only carry main cables, and whose bending is no part of the choice. */
    public DeadLoadState withTowers(List<TowerForces> underSaddles) {
        return new DeadLoadState(problem, held, forces, reactions, girder, underSaddles, binding);
    }

    /** Returns this state with a further upward load right over a seat that holds z, which only relieves that seat. */
    public DeadLoadState liftedAt(int seat, double force) {
        List<PlaneLoad> relieved = new ArrayList<>(reactions);
        relieved.set(seat, reactions.get(seat).plus(-force, new PlaneLoad(0, 1, 0)));
        return new DeadLoadState(problem, held, forces, relieved, girder, towers, binding);
    }

    /** Returns this state, or refuses one that cannot be built: where a cable would push, or a beam be crushed. */
    public DeadLoadState accepted() {
        DeadLoadChecks.requirePulling(this);
        girder.requireUncrushed("girder", Place.NOWHERE);
        towers.forEach(TowerForces::uncrushed);
        if (!Double.isFinite(bendingEnergy())) {
            throw Diagnostic.of("the forces are out of the range of numbers. Check the values and their units.")
                    .noSolution();
        }
        return this;
    }

    /** Returns what is doubtful: the profile, uplift, uneven neighbours, and too little ballast. */
    public Review review() { return DeadLoadChecks.review(this);
    }

    /**
     * Returns the largest force by which the girder, or a tower that it bends, fails to balance.
     *
     * @param cables what the solved cables put on the girder and then on each such tower; overwritten
     */
    public double imbalance(List<ChainLoads> cables) {
        problem.addReactions(cables, reactions);
        double most = girder.imbalance(cables.get(0), 0);
        for (int i = 1; i < cables.size(); i++) {
            most = Math.max(most, towers.get(i - 1).forces().imbalance(cables.get(i), 1));
        }
        return most;
    }

    @Override
    public double bendingEnergy() {
        return girder.bendingEnergy()
                + towers.stream()
                        .limit(problem.towers.size())
                        .mapToDouble(tower -> tower.forces().bendingEnergy())
                        .sum();
    }

    @Override
    public List<BindingLimit> binding() {
        return List.copyOf(binding);
    }

    boolean keeps(StateLimit limit) {
        return limit.isKeptBy(forces, reactions);
    }

    @Override
    public String toString() {
        return "Balance[bendingEnergy=" + Numbers.significant(bendingEnergy(), 6) + ", binding="
                + binding.stream().collect(Collectors.groupingBy(StateLimit::key, TreeMap::new, Collectors.counting()))
                + "]";
    }
}
