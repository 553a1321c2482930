package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.element.BeamLoad;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.model.Vector;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A solved beam between its ends. Each result is that of the ends in proportion, plus what the beam's own loads and its
 * bending off the chord add. Places are shares of its length.
 */
public final class BeamInterior {
    /** A result at a share of the length, cut on the left or the right of any load there. */
    public interface Along {
        double at(BeamInterior beam, double share, boolean left);
    }

    public static final Along MOMENT = (beam, share, left) -> beam.sagging(share);
    public static final Along SHEAR = BeamInterior::shear;
    public static final Along DY = (beam, share, left) -> beam.moved(share).dot(beam.level(Vector.Y));
    public static final Along DZ = (beam, share, left) -> beam.moved(share).z();
    public static final Along TWIST =
            (beam, share, left) -> beam.twist(share) - (beam.settled == null ? 0 : beam.settled.twist(share));
    /** The size of the bending moment, in any plane. */
    public static final Along BENDING = (beam, share, left) ->
            beam.moment(share).cross(beam.between(share, Cut::along)).length();

    private final Solution solution;
    private final Beam beam;
    private final List<BeamLoad> loads;
    /** The beam was made to be straight under these. */
    private final List<BeamLoad> cambered;

    private final Cut start;
    private final Cut end;
    private final Vector chord;
    /** How far the tangent of each end lies off the chord's direction. */
    private final Vector startLean;

    private final Vector endLean;

    /** The same beam in the finished state, if that is not where it was drawn. */
    private final @Nullable BeamInterior settled;

    public BeamInterior(Equilibrium finished, Solution solution, int member) {
        this(
                finished,
                solution,
                member,
                finished.bridge().isOwn() ? new BeamInterior(finished, finished.solution(), member, null) : null);
    }

    private BeamInterior(Equilibrium finished, Solution solution, int member, @Nullable BeamInterior settled) {
        this.settled = settled;
        this.solution = solution;
        beam = (Beam) solution.mesh().members().get(member).element();
        loads = beam.loads().list();
        cambered = finished.bridge().beam(member).loads().list();
        start = Cut.of(solution, member, true);
        end = Cut.of(solution, member, false);
        chord = solution.chord(member);
        startLean = start.along().minus(chord.direction());
        endLean = end.along().minus(chord.direction());
    }

    /** Returns a result on both sides of each load's ends, and where it crests between them. */
    public DoubleStream candidates(Along result) {
        double[] kinks = DoubleStream.concat(
                        DoubleStream.of(0, 1),
                        loads.stream().flatMapToDouble(load -> DoubleStream.of(load.from(), load.to())))
                .sorted()
                .distinct()
                .toArray();
        DoubleStream.Builder found = DoubleStream.builder();
        for (int i = 1; i < kinks.length; i++) {
            double first = result.at(this, kinks[i - 1], false);
            double last = result.at(this, kinks[i], true);
            double middle = result.at(this, (kinks[i - 1] + kinks[i]) / 2, false);
            double crest = 0.5 + (last - first) / (8 * middle - 4 * (first + last));
            found.add(first).add(middle).add(last);
            if (crest > 0 && crest < 1) {
                found.add(result.at(this, kinks[i - 1] + crest * (kinks[i] - kinks[i - 1]), false));
            }
        }
        return found.build();
    }

    private double sagging(double share) {
        return -moment(share).dot(between(share, Cut::side));
    }

    /** Returns what the part beyond exerts on the part before. */
    private Vector moment(double share) {
        Vector simple = sum(loads, BeamLoad::force, share, BeamInterior::hinged);
        return between(share, Cut::moment)
                .minus(chord.cross(simple))
                .minus(offChord(share).cross(between(share, Cut::force)));
    }

    private double shear(double share, boolean left) {
        Vector force = start.force();
        for (BeamLoad load : loads) {
            boolean whole = left ? load.to() <= share && load.from() < share : load.to() <= share;
            double passed = whole ? 1 : share > load.from() ? (share - load.from()) / (load.to() - load.from()) : 0;
            force = force.plus(-passed, load.force());
        }
        Vector up = between(share, Cut::up);
        return -force.dot(
                up.plus(3 * share * (1 - share) * startLean.plus(endLean).dot(up), chord.direction()));
    }

    private Vector moved(double share) {
        return settled == null ? movement(share) : movement(share).minus(settled.movement(share));
    }

    private Vector movement(double share) {
        return between(share, cut -> solution.movement(cut.node())).plus(offChord(share));
    }

    private double twist(double share) {
        Vector along = level(Vector.X);
        double torque =
                sum(loads, BeamLoad::moment, share, BeamInterior::hinged).dot(along);
        return between(share, cut -> solution.turn(cut.node()).vector()).dot(along)
                + (torque == 0 ? 0 : torque / beam.law().torsion());
    }

    /** Returns one of its level axes. */
    private Vector level(Vector axis) {
        return axis.turned(Math.atan2(beam.chord().y(), beam.chord().x()));
    }

    /** Hermite's cubic through the ends, and the bending of a clamped beam under the loads that have come since. */
    private Vector offChord(double share) {
        double length = beam.length();
        Vector bent = startLean.times(1 - share).plus(-share, endLean).times(length * share * (1 - share));
        Vector load = sum(loads, BeamLoad::force, share, BeamInterior::clamped)
                .minus(sum(cambered, BeamLoad::force, share, BeamInterior::clamped))
                .times(length * length);
        double lateral = beam.law().lateral();
        return bent.plus(load.dot(start.up()) / beam.law().bending(), start.up())
                .plus(lateral == 0 ? 0 : load.dot(start.side()) / lateral, start.side());
    }

    private Vector between(double share, Function<Cut, Vector> value) {
        return value.apply(start).times(1 - share).plus(share, value.apply(end));
    }

    /** A simple beam's moment at one place under a unit load at the other, over its length. */
    private static double hinged(double near, double far) {
        return near * (1 - far);
    }

    /** A clamped beam's deflection likewise, over l³/EI. */
    private static double clamped(double near, double far) {
        return near * near * (1 - far) * (1 - far) * (3 * far - near * (1 + 2 * far)) / 6;
    }

    /** Sums loads over an influence function of the nearer and the farther place. On each side it is a cubic. */
    private static Vector sum(
            List<BeamLoad> loads, Function<BeamLoad, Vector> part, double share, DoubleBinaryOperator influence) {
        DoubleUnaryOperator line = at -> influence.applyAsDouble(Math.min(at, share), Math.max(at, share));
        Vector sum = Vector.ZERO;
        for (BeamLoad load : loads) {
            double cut = Math.max(load.from(), Math.min(load.to(), share));
            double before = load.to() == load.from() ? 1 : (cut - load.from()) / (load.to() - load.from());
            sum = sum.plus(
                    before * mean(line, load.from(), cut) + (1 - before) * mean(line, cut, load.to()),
                    part.apply(load));
        }
        return sum;
    }

    /** Simpson's rule, which is exact for a cubic. */
    private static double mean(DoubleUnaryOperator line, double from, double to) {
        return (line.applyAsDouble(from) + 4 * line.applyAsDouble((from + to) / 2) + line.applyAsDouble(to)) / 6;
    }
}
