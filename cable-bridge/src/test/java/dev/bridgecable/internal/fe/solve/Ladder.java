package dev.bridgecable.internal.fe.solve;

import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.element.BeamForces;
import dev.bridgecable.internal.fe.element.BeamLoad;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Group;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A self-anchored span in exact equilibrium: a parabola of bars over a girder, added cable first and shuffled. */
record Ladder(Mesh frame, int middle) {
    /** Lengths are in units of {@code 1/metre} m and forces of {@code 1/kilonewton} kN. */
    static Ladder of(int hangers, double span, double chainage, double metre, double kilonewton, boolean heldInX) {
        Section wire = section(0.2, 1, metre, kilonewton);
        Section rope = section(0.2 / hangers, 1, metre, kilonewton);
        Section box = section(2, 3 * Math.pow(span / 300, 3), metre, kilonewton);
        double run = span * metre / (hangers + 1);
        double sag = span * metre / 8;
        double pull = 100 * kilonewton * span / (hangers + 1);
        double horizontal = pull / run * span * metre * span * metre / (8 * sag);
        List<Integer> order =
                new ArrayList<>(IntStream.rangeClosed(0, hangers + 1).boxed().toList());
        Collections.shuffle(order, new Random(7));

        MeshBuilder model = Mesh.symmetric();
        int[] cable = new int[hangers + 2];
        int[] girder = new int[hangers + 2];
        double[] height = new double[hangers + 2];
        for (int i : order) {
            double share = i / (hangers + 1.0);
            height[i] = 1.1 * sag - 4 * sag * share * (1 - share);
            cable[i] = model.twinned(true).node(new Point(chainage * metre + i * run, 9 * metre, height[i]));
        }
        order.forEach(i -> girder[i] = model.twinned(false).beamNode(new Point(chainage * metre + i * run, 0, 0)));
        for (int i : order) {
            if (i <= hangers) {
                double slope = -4 * sag * (1 - (2 * i + 1) / (hangers + 1.0)) / (span * metre);
                model.bar(Group.CABLE, wire, cable[i], cable[i + 1], horizontal * Math.hypot(1, slope));
                double hogging = -2 * pull * run / 12;
                model.beam(
                        Group.GIRDER,
                        box,
                        girder[i],
                        girder[i + 1],
                        List.of(BeamLoad.weight(0, 1, 2 * pull)),
                        new BeamForces(0, hogging, hogging));
            }
            if (i > 0 && i <= hangers) {
                int foot = model.twinned(true).arm(girder[i], new Point(chainage * metre + i * run, 9 * metre, 0));
                model.bar(Group.HANGER, rope, foot, cable[i], pull);
            }
        }
        for (int end : new int[] {0, hangers + 1}) {
            model.fix(cable[end]).hold(girder[end], Dof.Z);
            model.moment(girder[end], Vector.Y.times((end == 0 ? -2 : 2) * pull * run / 12));
        }
        if (heldInX) {
            model.hold(girder[0], Dof.X);
        }
        return new Ladder(model.build(), girder[(hangers + 1) / 2]);
    }

    private static Section section(double area, double inertia, double metre, double kilonewton) {
        return Section.builder()
                .modulus(2e8 * kilonewton / (metre * metre))
                .area(area * metre * metre)
                .inertia(inertia * Math.pow(metre, 4))
                .weight(0)
                .build();
    }

    double deflectionUnder(double load) {
        return Solution.of(frame.toBuilder().weight(middle, load).build())
                .movement(middle)
                .z();
    }
}
