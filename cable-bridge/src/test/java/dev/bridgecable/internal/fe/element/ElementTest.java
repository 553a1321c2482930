package dev.bridgecable.internal.fe.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ElementTest {
    private static final Vector CHORD = new Vector(4, -2, 3);
    private static final Section BOX = Section.builder()
            .modulus(400)
            .area(3)
            .inertia(2)
            .lateralInertia(5)
            .torsionConstant(3)
            .weight(0)
            .build();
    private static final Beam BEAM =
            Beam.of(0, 1, CHORD, Beam.side(CHORD), BOX, List.of(), new BeamForces(-30, 12, -7));
    private static final Bar BAR = new Bar(0, 1, CHORD, Stretch.of(900, CHORD.length(), 25));

    private static Vector draw(SplittableRandom random, double reach) {
        return Vector.at(random.doubles(3, -reach, reach).toArray(), 0);
    }

    private static Placement strained(SplittableRandom random) {
        return new Placement(draw(random, 0.4), Rotation.of(draw(random, 0.3)), Rotation.of(draw(random, 0.3)), null);
    }

    private static Response response(Element element, Placement placement) {
        Response response = Response.of(element);
        element.addResponse(placement, response);
        return response.symmetric();
    }

    private static Placement nudged(Placement from, int coordinate, double step) {
        double[] change = new double[9];
        change[coordinate] = step;
        return new Placement(
                from.apart().plus(Vector.at(change, Response.APART)),
                from.start().then(Rotation.of(Vector.at(change, Response.START_TURN))),
                from.end().then(Rotation.of(Vector.at(change, Response.END_TURN))),
                null);
    }

    @Property(seed = "1883", tries = 100)
    void eachTangentIsTheSymmetricPartOfTheForcesDerivative(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Placement placement = strained(random);
        List<BeamLoad> loads = List.of(new BeamLoad(0.1, 0.6, draw(random, 50), draw(random, 50)));
        for (Element element : List.of(
                BEAM.under(loads).warmed(0.01),
                BEAM.under(loads).straight(),
                BAR.warmed(-0.02),
                new Cable(0, 1, CHORD, Catenary.of(5.4, 900, 0.7)),
                new Spring(0, 1, CHORD.direction(), false, 11, 3),
                new Prop(1, 70))) {
            Response response = response(element, placement);
            int size = response.size;
            double[] slopes = new double[size * size];
            for (int j = 0; j < size; j++) {
                double[] ahead = response(element, nudged(placement, j, 1e-6)).forces;
                double[] behind = response(element, nudged(placement, j, -1e-6)).forces;
                for (int i = 0; i < size; i++) {
                    slopes[i * size + j] += (ahead[i] - behind[i]) / 4e-6;
                    slopes[j * size + i] += (ahead[i] - behind[i]) / 4e-6;
                }
            }
            assertThat(response.matrix).as("%s", element).containsExactly(slopes, within(1e-5));
        }
    }

    /** A cable's weight keeps its direction, so only a weightless one may be turned any way. */
    @Property(seed = "1883", tries = 200)
    void aRigidMotionOnlyTurnsTheForces(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Placement before = strained(random);
        Rotation turn = Rotation.of(draw(random, 6));
        Placement after = new Placement(
                turn.turn(CHORD.plus(before.apart())).minus(CHORD),
                before.start().then(turn),
                before.end().then(turn),
                null);
        for (Element element : List.of(BEAM, BEAM.straight(), BAR, new Cable(0, 1, CHORD, Catenary.of(4.5, 900, 0)))) {
            double[] forces = response(element, before).forces;
            double[] turned = response(element, after).forces;
            for (int first = 0; first < forces.length; first += 3) {
                assertThat(Vector.at(turned, first)
                                .minus(turn.turn(Vector.at(forces, first)))
                                .length())
                        .isLessThan(1e-10);
            }
        }
    }

    @Property(seed = "1883", tries = 100)
    void aBeamsEndForcesBalanceInItsDeformedShape(@ForAll long seed) {
        Placement placement = strained(new SplittableRandom(seed));
        Response response = response(BEAM, placement);

        Vector moment = CHORD.plus(placement.apart())
                .cross(response.pullAtEnd())
                .plus(Vector.at(response.forces, Response.START_TURN))
                .plus(Vector.at(response.forces, Response.END_TURN));

        assertThat(moment.length()).isLessThan(1e-10);
    }
}
