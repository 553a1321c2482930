package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.Lazy;
import dev.bridgecable.internal.fe.solve.Eigenmodes;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Units;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Lays one bridge out at any division, and keeps its finished equilibrium once that is found. Safe on many threads. */
public final class Mesher {
    /** A mesh is not refined past this many members. */
    public static final int MOST_REFINED = 20_000;

    /** Far above a real bridge's thousand, and far below where doubles lose a girder's softest modes. */
    private static final int MOST_STATIONS = 5_000;

    /** That model has one beam between two stations, and no modes are asked of it. */
    private static final int MOST_TEXTBOOK_STATIONS = 20_000;

    private final Function<Division, BridgeMesh> layout;
    private final Division division;
    private final OptionalDouble gravity;
    private final Units units;
    private final Lazy<Equilibrium> usual = new Lazy<>(() -> Equilibrium.of(layOut().inSpaceIfAble()));
    private final Lazy<Equilibrium> finished = new Lazy<>(() -> {
        int times = timesFiner(usual());
        return times == 1 ? usual() : finer(times);
    });

    public Mesher(Function<Division, BridgeMesh> layout, Division division, OptionalDouble gravity, Units units) {
        this.layout = layout;
        this.division = division;
        this.gravity = gravity;
        this.units = units;
    }

    /** Returns this one at another division, to see that it changes nothing. */
    public Mesher divided(Division other) {
        return new Mesher(layout, other, gravity, units);
    }

    /** Returns that of another structure in the same units and gravity. */
    public Mesher laidOutBy(Function<Division, BridgeMesh> other) {
        return new Mesher(other, Division.USUAL, gravity, units);
    }

    public Mesher withGravity(double other) {
        return new Mesher(layout, division, OptionalDouble.of(other), units);
    }

    public Mesher withUnits(Units other) {
        return new Mesher(layout, division, gravity, other);
    }

    public Division division() {
        return division;
    }

    public double gravity() {
        return gravity.orElse(Units.GRAVITY * units.metre());
    }

    /** Returns whether the user has given gravity, or the units from which it follows. */
    public boolean knowsGravity() {
        return gravity.isPresent() || units != Units.UNSTATED;
    }

    public Units units() {
        return units;
    }

    /** Lays the bridge out as its cable systems do: on half its freedoms, if it is its own mirror image. */
    public BridgeMesh layOut(Division wanted) {
        BridgeMesh bridge = layout.apply(wanted).in(units);
        bridge.findGirder()
                .ifPresent(girder -> Limits.require(
                        "girder",
                        "girder stations",
                        girder.stations().size(),
                        wanted.equals(Division.TEXTBOOK) ? MOST_TEXTBOOK_STATIONS : MOST_STATIONS));
        return bridge;
    }

    public BridgeMesh layOut() {
        return layOut(division);
    }

    /** Returns the finished bridge, in space if its sections allow that, and as finely divided as it needs. */
    public Equilibrium finished() {
        return finished.get();
    }

    /** Returns the same at this one's own division. */
    public Equilibrium usual() {
        return usual.get();
    }

    /** Returns the same with so many times as many beams. */
    public Equilibrium finer(int times) {
        return Equilibrium.of(layOut(division.finer(times)).inSpaceIfAble());
    }

    /** Near buckling, the small error of a mesh's factor λ is {@code 1/(λ - 1)} times as large in its movements. */
    public static int timesFiner(Equilibrium coarse) {
        int members = coarse.bridge().mesh().members().size();
        int times = 1;
        while (times < 8
                && 2 * times * members <= MOST_REFINED
                && Eigenmodes.bucklesUnder(coarse.solution(), 1 + 0.5 / (times * times))) {
            times *= 2;
        }
        return times;
    }
}
