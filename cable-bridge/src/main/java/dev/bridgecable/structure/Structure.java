package dev.bridgecable.structure;

import dev.bridgecable.internal.service.Framework;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Units;
import dev.bridgecable.traffic.MovingLoad;
import java.util.List;

/**
 * A whole bridge in space, standing still in its finished state. Each solved bridge gives its own, and
 * {@link #builder} makes any other, such as a cable net or a guyed mast. Immutable.
 *
 * <p>Girder and towers are geometrically nonlinear Euler beams, divided finely enough for results within 0.2% of the
 * continuous ones. Every cable segment, hanger and stay is an elastic catenary. If a beam's section lacks a lateral inertia
 * or a torsion constant, the bridge is held in its plane of symmetry, and the results say so. Methods may be added.
 */
public sealed interface Structure permits Framework {
    /** Starts a structure from nothing. */
    static StructureBuilder builder() {
        return new StructureBuilder(Framework.empty());
    }

    /**
     * Returns a builder that holds this structure, to add a central tie or a wind cable. A bridge needs its sections in
     * space for that. Its movements are still given from its finished state. Traffic, modes and buckling start from
     * the equilibrium with the additions, and {@link #erect} refuses them.
     */
    default StructureBuilder toBuilder() {
        return new StructureBuilder(Framework.of(this));
    }

    /** Returns the equilibrium under its own weights and forces. */
    default LoadedState solve() {
        return solve(Loads.named("dead load"));
    }

    /**
     * Solves a load case from the finished state.
     *
     * @throws InvalidInputException if a load is off the girder, or needs a section in space that the bridge lacks
     * @throws NoSolutionException if the bridge is a mechanism or buckles; the message gives the share that it carried
     */
    LoadedState solve(Loads loads);

    /**
     * Returns the extremes of a traffic on the girder's axis: the sum of its loads, each at its own worst.
     *
     * @throws InvalidInputException if there is no girder, or a code's load needs {@link #withUnits}
     */
    default TrafficEnvelope envelope(String name, MovingLoad... loads) {
        return envelope(name, 0, loads);
    }

    /** Returns the same for loads at a y [length], where they add a torque about x. */
    TrafficEnvelope envelope(String name, double y, MovingLoad... loads);

    /** Returns an influence line for a load on the girder's axis. */
    default InfluenceCurve influenceLine(Measure measure) {
        return influenceLine(measure, 0);
    }

    /** Returns the same for a load at a y [length]. */
    InfluenceCurve influenceLine(Measure measure, double y);

    /**
     * Solves the stages of erection of a self-anchored or cable-stayed bridge, in order. The first starts from the towers
     * alone. An interrupt of the thread stops it.
     *
     * @throws InvalidInputException if a stage names what the bridge lacks, hangs something from what is not there yet, or
     *     leaves a piece of girder that nothing holds; or if a {@link StructureBuilder} added anything
     * @throws NoSolutionException if a stage is unstable, or no extension gives a jack's tension
     */
    ErectionResult erect(List<ErectionStage> stages);

    /**
     * Returns the lowest natural modes, about the finished state. None is missed, and twins count twice.
     *
     * @throws InvalidInputException if moduli and weights show that lengths are not in metres, and neither
     *     {@link #withUnits} nor {@link #withGravity} was called
     */
    Modes modes(int count);

    /** Returns the least factor on all the dead-load forces at which the structure buckles elastically. */
    default Buckling buckling() {
        return buckling(new TrafficEnvelope[0]);
    }

    /** Returns the same, and the factor with the uniform loads of the heaviest of some traffics. */
    Buckling buckling(TrafficEnvelope... traffic);

    /**
     * Returns this structure with another gravity [length/s²], by which weights become masses. It is 9.80665 by default,
     * which is right only for lengths in metres.
     */
    Structure withGravity(double gravity);

    /**
     * Returns this structure with its units stated, so that it can carry the codes' traffic. Gravity is converted to them,
     * unless it was set.
     */
    Structure withUnits(Units units);
}
