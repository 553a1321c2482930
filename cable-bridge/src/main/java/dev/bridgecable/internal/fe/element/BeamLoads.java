package dev.bridgecable.internal.fe.element;

import static dev.bridgecable.internal.fe.element.Response.ABSOLUTE;
import static dev.bridgecable.internal.fe.element.Response.APART;
import static dev.bridgecable.internal.fe.element.Response.END_TURN;
import static dev.bridgecable.internal.fe.element.Response.START_MOVE;
import static dev.bridgecable.internal.fe.element.Response.START_TURN;

import dev.bridgecable.model.Vector;
import java.util.List;

/**
 * A beam's loads, gathered at its ends. The axis is Hermite's cubic through the ends and their tangents, so a load does
 * the work of a force at each end and of one on each tangent, which is a lever as long as the beam.
 */
public final class BeamLoads {
    public static final BeamLoads NONE = new BeamLoads(List.of());

    private final List<BeamLoad> loads;
    private Vector total = Vector.ZERO;
    private Vector atEnd = Vector.ZERO;
    private Vector onStartTangent = Vector.ZERO;
    private Vector onEndTangent = Vector.ZERO;
    private Vector startMoment = Vector.ZERO;
    private Vector endMoment = Vector.ZERO;

    BeamLoads(List<BeamLoad> loads) {
        this.loads = List.copyOf(loads);
        for (BeamLoad load : loads) {
            total = total.plus(load.force());
            double middle = (load.from() + load.to()) / 2;
            startMoment = startMoment.plus(1 - middle, load.moment());
            endMoment = endMoment.plus(middle, load.moment());
            load.sample((place, share) -> {
                atEnd = atEnd.plus(share * endShape(place), load.force());
                onStartTangent = onStartTangent.plus(share * startTangentShape(place), load.force());
                onEndTangent = onEndTangent.plus(share * endTangentShape(place), load.force());
            });
        }
    }

    public List<BeamLoad> list() {
        return loads;
    }

    /** Adds what the nodes exert to hold the loads; the levers are the ends' tangents. */
    public void addForces(Vector startLever, Vector endLever, Response into) {
        into.load = total;
        atEnd.addTo(into.forces, APART, -1);
        startLever.cross(onStartTangent).plus(startMoment).addTo(into.forces, START_TURN, -1);
        endLever.cross(onEndTangent).plus(endMoment).addTo(into.forces, END_TURN, -1);
    }

    double weight() {
        return -total.z();
    }

    Vector atEnd() {
        return atEnd;
    }

    void addSwing(Vector startLever, Vector endLever, Response into) {
        into.addSwing(START_TURN, onStartTangent.times(-1), startLever);
        into.addSwing(END_TURN, onEndTangent.times(-1), endLever);
    }

    /** Adds the consistent mass of the loads' downward parts: cubic across the chord, and linear along it. */
    void addMass(Vector chord, Response into) {
        Vector along = chord.direction();
        for (BeamLoad load : loads) {
            load.sample((place, share) -> {
                for (int axis = 0; axis < 3; axis++) {
                    Vector unit = Vector.unit(axis);
                    double[] shape = new double[ABSOLUTE];
                    unit.addTo(shape, START_MOVE, 1);
                    unit.addTo(shape, APART, endShape(place));
                    along.addTo(shape, APART, (place - endShape(place)) * along.get(axis));
                    chord.cross(unit).addTo(shape, START_TURN, startTangentShape(place));
                    chord.cross(unit).addTo(shape, END_TURN, endTangentShape(place));
                    addSquare(shape, -share * load.force().z(), into);
                }
            });
        }
    }

    private static void addSquare(double[] shape, double factor, Response into) {
        for (int i = 0; i < ABSOLUTE; i++) {
            for (int j = i; j < ABSOLUTE && shape[i] != 0; j++) {
                into.matrix[i * ABSOLUTE + j] += factor * shape[i] * shape[j];
            }
        }
    }

    private static double endShape(double place) {
        return place * place * (3 - 2 * place);
    }

    private static double startTangentShape(double place) {
        return place * (1 - place) * (1 - place);
    }

    private static double endTangentShape(double place) {
        return place * place * (place - 1);
    }
}
