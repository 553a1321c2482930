package dev.bridgecable.internal.fe.element;

import static dev.bridgecable.internal.fe.element.Response.APART;
import static dev.bridgecable.internal.fe.element.Response.END_TURN;
import static dev.bridgecable.internal.fe.element.Response.START_TURN;

import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * A corotational Euler beam in space, straight in the model whatever forces it has there. Its axes are the chord, its
 * {@code side} (+y, if it lies in the x-z plane) and {@code up}, in right-handed order.
 *
 * @param spin its weight times the square of its radius of gyration about the chord
 * @param curved false for the textbook element, whose forces and loads act on its straight chord alone
 */
public record Beam(
        int start, int end, Vector chord, Vector side, BeamLaw law, BeamLoads loads, double spin, boolean curved)
        implements Element {

    /**
     * Returns a beam that has these forces under these loads. A section without a lateral inertia or a torsion constant
     * gives no such stiffness, so its nodes must be held in their plane.
     */
    public static Beam of(
            int start, int end, Vector chord, Vector side, Section section, List<BeamLoad> given, BeamForces forces) {
        Vector up = chord.direction().cross(side);
        double length = chord.length();
        BeamLoads loads = given.isEmpty() ? BeamLoads.NONE : new BeamLoads(given);
        Response fixing = new Response(Response.START_MOVE);
        loads.addForces(chord, chord, fixing);
        double tension = forces.tension() - fixing.pullAtStart().dot(chord) / length;
        Vector atStart = Vector.at(fixing.forces, START_TURN);
        Vector atEnd = Vector.at(fixing.forces, END_TURN);
        BeamLaw law = new BeamLaw(
                Stretch.of(section.axialStiffness(), length, tension),
                new BeamLaw.Locked(
                        forces.torque(),
                        forces.momentStart() - atStart.dot(side),
                        -forces.momentEnd() - atEnd.dot(side),
                        forces.lateralStart() + atStart.dot(up),
                        -forces.lateralEnd() + atEnd.dot(up)),
                section.modulus() * section.inertia().orElseThrow() / length,
                section.modulus() * section.lateralInertia().orElse(0) / length,
                section.shearModulus() * section.torsionConstant().orElse(0) / length,
                1);
        return new Beam(start, end, chord, side, law, loads, 0, true);
    }

    public static boolean isSteep(Vector chord) {
        return Math.abs(chord.z()) > chord.with(2, 0).length();
    }

    /** A steep beam bends with x however it leans, as a tower's leg does, and any other in its vertical plane. */
    public static Vector side(Vector chord) {
        if (chord.y() == 0) {
            return Vector.Y;
        }
        return (isSteep(chord) ? Vector.X.times(-Math.signum(chord.z())) : Vector.Z)
                .cross(chord)
                .direction();
    }

    /** Returns the same fabricated beam under other loads. */
    public Beam under(List<BeamLoad> other) {
        return new Beam(start, end, chord, side, law, new BeamLoads(other), spin, curved);
    }

    public Beam alsoUnder(List<BeamLoad> more) {
        return under(Stream.concat(loads.list().stream(), more.stream()).toList());
    }

    public Beam withSpin(double weightTimesRadiusSquared) {
        return new Beam(start, end, chord, side, law, loads, weightTimesRadiusSquared, curved);
    }

    /**
     * Returns this beam, no stiffer against sway than one of another length. That stiffness grows as {@code 1/l³}, so a
     * sliver's would leave no digits for its neighbours. Its bending is kept, and what it gives is far too little to see.
     */
    public Beam swayingLike(double leastLength) {
        double share = length() / leastLength;
        return share >= 1
                ? this
                : new Beam(start, end, chord, side, law.with(share * share * share), loads, spin, curved);
    }

    /** Returns this beam as it is once it would hog by a curvature, were it free. */
    public Beam hogged(double curvature) {
        return new Beam(
                start, end, chord, side, law.sagging(law.bending() * length() * curvature), loads, spin, curved);
    }

    /** Returns the textbook element, as the papers and most other programs have it. */
    public Beam straight() {
        return new Beam(start, end, chord, side, law, loads, spin, false);
    }

    /** Returns this beam as it would be if it were made straight and to its length in the model. */
    public Beam unstressed(Section section) {
        BeamLaw idle = new BeamLaw(
                Stretch.of(section.axialStiffness(), length(), 0),
                BeamLaw.Locked.NONE,
                law.bending(),
                law.lateral(),
                law.torsion(),
                law.sway());
        return new Beam(start, end, chord, side, idle, loads, spin, curved);
    }

    /** A beam's shape with no force in it: its chord, and how each end is turned from that. */
    public record Fabricated(Vector chord, Vector startTurn, Vector endTurn) {}

    public Fabricated fabricated() {
        BeamLaw.Locked locked = law.locked();
        Vector first = relaxed(locked.endPitch() - 2 * locked.startPitch(), locked.endYaw() - 2 * locked.startYaw());
        Vector last = relaxed(locked.startPitch() - 2 * locked.endPitch(), locked.startYaw() - 2 * locked.endYaw());
        double bow = (2 * first.dot(first) - first.dot(last) + 2 * last.dot(last)) / 30;
        double strain = law.stretch().tension() / (law.stretch().stiffness() * length());
        return new Fabricated(
                chord.times(1 - strain - bow),
                first,
                last.plus(locked.twist() == 0 ? 0 : -locked.twist() / law.torsion(), chord.direction()));
    }

    private Vector relaxed(double pitch, double yaw) {
        return side.times(pitch / (6 * law.bending())).plus(yaw == 0 ? 0 : -yaw / (6 * law.lateral()), up());
    }

    public Vector up() {
        return chord.direction().cross(side);
    }

    @Override
    public double length() {
        return chord.length();
    }

    @Override
    public boolean bends() {
        return true;
    }

    @Override
    public void addResponse(Placement placement, Response into) {
        respond(placement, true, into);
    }

    @Override
    public void addGeometricStiffness(Placement placement, Response into) {
        respond(placement, false, into);
    }

    private void respond(Placement placement, boolean elastic, Response into) {
        BeamShape shape = new BeamShape(chord, side, up(), placement);
        double[] stiffness = new double[BeamLaw.MEASURES * BeamLaw.MEASURES];
        Vector expected = elastic ? placement.expectedPull() : null;
        DoubleUnaryOperator counted = tension -> expected == null
                ? tension
                : Stretch.counted(
                        tension,
                        expected.plus(loads.atEnd()).dot(shape.along),
                        1e-9 * law.stretch().stiffness() * length(),
                        into);
        double[] forces = law.respond(shape.measures, length(), curved, counted, elastic, stiffness);
        shape.addResponse(forces, counted.applyAsDouble(forces[BeamLaw.GROWTH]), stiffness, into);
        if (curved) {
            Vector startLever = placement.start().turn(chord);
            Vector endLever = placement.end().turn(chord);
            loads.addForces(startLever, endLever, into);
            loads.addSwing(startLever, endLever, into);
        } else {
            loads.addForces(chord, chord, into);
        }
    }

    /** Along and about the chord the matrix is the mean of the lumped and the consistent one, whose errors cancel to the fourth order. */
    @Override
    public void addMass(Placement placement, Response into) {
        Vector now = chord.plus(placement.apart());
        loads.addMass(now, into);
        Vector along = now.direction();
        into.addOuter(APART, APART, loads.weight() / 12, along, along);
        into.addOuter(START_TURN, START_TURN, 5 * spin / 12, along, along);
        into.addOuter(START_TURN, END_TURN, spin / 12, along, along);
        into.addOuter(END_TURN, END_TURN, 5 * spin / 12, along, along);
    }

    @Override
    public Beam warmed(double strain) {
        return new Beam(start, end, chord, side, law.with(law.stretch().warmed(strain, length())), loads, spin, curved);
    }

    @Override
    public Element mirrored(int start, int end) {
        Vector otherSide = side.mirrored().times(-1);
        BeamLoads images =
                new BeamLoads(loads.list().stream().map(BeamLoad::mirrored).toList());
        return new Beam(start, end, chord.mirrored(), otherSide, law.mirrored(), images, spin, curved);
    }
}
