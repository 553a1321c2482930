package dev.bridgecable.selfanchored.deflection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Units;
import dev.bridgecable.structure.Axles;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.MovingLoad;
import dev.bridgecable.structure.Quantity;
import dev.bridgecable.traffic.Envelope;
import dev.bridgecable.traffic.InfluenceCurve;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EnvelopeTest {
    private static final Axles LORRY = Axles.of(new double[] {61, 137}, 3.71);
    private static final Axles HEAVY = Axles.of(new double[] {90, 200, 210}, 5.13, 1.37);
    private static final List<MovingLoad> EVERY_TYPE = List.of(
            MovingLoad.lane(9, 250),
            MovingLoad.train(HEAVY),
            MovingLoad.train(LORRY, 11.3),
            MovingLoad.train(LORRY, 11.3, HEAVY, 17.7, 6.1).withFactor(1.2),
            MovingLoad.crowd(3),
            MovingLoad.highwayI(2015).withLanes(3),
            MovingLoad.highwayII(2004),
            MovingLoad.qi20().withLanes(2),
            MovingLoad.qiChao20(),
            MovingLoad.gua120(),
            MovingLoad.lm1(9.5),
            MovingLoad.hl93().withLanes(2));

    @Property(seed = "1957", tries = 60)
    void eachPlacementRunAsALoadCaseGivesItsValue(
            @ForAll Anchorage anchorage,
            @ForAll @IntRange(max = 11) int type,
            @ForAll @IntRange(max = 40) int section) {
        DeflectionBridge bridge = Bridges.mixed(anchorage).build();
        Envelope envelope = bridge.envelope("traffic", EVERY_TYPE.get(type));

        for (Measure effect : Bridges.effects(10.0 * section)) {
            List<Envelope.Peak> extremes = List.of(envelope.max(effect), envelope.min(effect));
            // A load at a jump is listed 1e-6 m away from it.
            double tolerance = 1e-6 * (extremes.get(0).value() - extremes.get(1).value());
            for (Envelope.Peak extreme : extremes) {
                assertThat(Bridges.linear(bridge, extreme.placement(), effect))
                        .as("%s", effect)
                        .isCloseTo(extreme.value(), within(tolerance));
            }
        }
    }

    /** Tries every legal file on a 2 m lattice of a short girder: the optimum can only be higher, and not by much. */
    @Property(seed = "1953", tries = 12)
    void dynamicProgrammingAgreesWithBruteForce(
            @ForAll @IntRange(min = 1, max = 29) int section,
            @ForAll @IntRange(min = 6, max = 10) int gap,
            @ForAll @IntRange(min = 3, max = 12) int ahead,
            @ForAll @IntRange(min = 3, max = 12) int behind,
            @ForAll boolean sagging) {
        DeflectionBridge bridge = Bridges.beam(3, 20).cableArea(0.05).build();
        Measure effect = Measure.moment(2.0 * section);
        InfluenceCurve line = bridge.influenceLine(effect);
        Envelope envelope = bridge.envelope(
                "train",
                MovingLoad.train(
                        Axles.of(new double[] {70, 130}, 4),
                        2.0 * gap,
                        Axles.of(new double[] {100, 300}, 2),
                        2.0 * ahead,
                        2.0 * behind));
        int sign = sagging ? 1 : -1;

        double brute = 0;
        for (int heading : new int[] {1, -1}) {
            List<Double> ordinates = IntStream.rangeClosed(0, 30)
                    .mapToObj(i -> sign * line.ordinate(30 + heading * (2.0 * i - 30)))
                    .toList();
            brute = Math.max(brute, new BruteForce(ordinates, gap, ahead, behind).from(-3, -3, true));
        }

        double found = sign * (sagging ? envelope.max(effect) : envelope.min(effect)).value();
        // A metre off a smooth peak of a 20 m span loses up to 2%.
        assertThat(found).isBetween(brute * (1 - 1e-9), brute * 1.02);
    }

    /** Enumerates files from the rear; each argument is the first place open to the next vehicle's last axle. */
    private record BruteForce(List<Double> ordinates, int gap, int ahead, int behind) {
        double from(int ordinary, int heavy, boolean heavyLeft) {
            double best = 0;
            for (int rear = ordinary; rear < ordinates.size(); rear++) {
                double effect = 130 * at(rear) + 70 * at(rear + 2);
                best = Math.max(best, effect + from(rear + 2 + gap, rear + 2 + behind, heavyLeft));
            }
            for (int rear = heavy; heavyLeft && rear < ordinates.size(); rear++) {
                best = Math.max(best, 300 * at(rear) + 100 * at(rear + 1) + from(rear + 1 + ahead, 0, false));
            }
            return best;
        }

        private double at(int index) {
            return index < 0 || index >= ordinates.size() ? 0 : ordinates.get(index);
        }
    }

    /** The middle axle on mid-span, and a neighbour each side at the least gap, which no round step divides. */
    @Test
    void aFileOnASimpleSpanIsExact() {
        Envelope envelope = Bridges.beam(1, 40)
                .build()
                .envelope("file", MovingLoad.train(Axles.of(new double[] {100}), 4 * Math.PI));

        Envelope.Peak extreme = envelope.max(Measure.moment(20));

        assertThat(extreme.value()).isCloseTo(100 * (10 + (20 - 4 * Math.PI)), within(1e-9));
        assertThat(extreme.placement().points()).hasSize(3);
        assertThat(envelope.min(Measure.moment(20)).value()).isZero();
        assertThat(envelope.min(Measure.moment(20)).placement().points()).isEmpty();
    }

    /** The line of the moment over the middle of two spans peaks at l/√3, with -l/(6√3). */
    @Test
    void aVehicleLeavesTheGridForASmoothPeak() {
        Envelope.Peak extreme = Bridges.beam(2, 300)
                .build()
                .envelope("axle", MovingLoad.train(Axles.of(new double[] {1})))
                .min(Measure.moment(300));

        assertThat(extreme.value()).isCloseTo(-50 / Math.sqrt(3), withinPercentage(1e-6));
        assertThat(Math.abs(extreme.placement().points().get(0).x() - 300))
                .isCloseTo(300 - 300 / Math.sqrt(3), within(0.01));
    }

    /** At a hinge the reaction's line has a corner, which an axle must find whichever way its x is rounded. */
    @Property(seed = "1926", tries = 50)
    void anAxleFindsTheCornerAtAHinge(@ForAll @DoubleRange(min = 1, max = 9) @Scale(9) double spacing) {
        DeflectionBridge bridge = Bridges.mixed(Anchorage.EARTH).build();
        MovingLoad train = MovingLoad.train(Axles.of(new double[] {0, 100}, spacing), 1000);

        assertThat(bridge.envelope("axle", train).max(Measure.reaction("T2")).value())
                .isCloseTo(100, within(1e-9));
    }

    @Test
    void aLoadAtAJumpIsListedOnItsWorseSide() {
        Envelope envelope = Bridges.beam(1, 100).build().envelope("lane", MovingLoad.lane(2, 100));

        assertThat(envelope.max(Measure.shear(25)).value()).isCloseTo(75 + 2 * 75 * 0.75 / 2, within(1e-9));
        assertThat(envelope.max(Measure.shear(25)).placement().points().get(0).x())
                .isCloseTo(25 + 1e-6, within(1e-12));
        assertThat(envelope.min(Measure.shear(25)).placement().points().get(0).x())
                .isCloseTo(25 - 1e-6, within(1e-12));
        assertThat(envelope.min(Measure.shear(25)).placement().patches())
                .containsExactly(new Loads.DeckPatch(0, 25, 2, 0, 0, 0));
    }

    @Test
    void touchingPatchesAreMerged() {
        Envelope envelope = Bridges.beam(3, 50).build().envelope("lane", MovingLoad.lane(2, 0));

        assertThat(envelope.min(Measure.moment(50)).placement().patches())
                .containsExactly(new Loads.DeckPatch(0, 100, 2, 0, 0, 0));
        assertThat(envelope.min(Quantity.MOMENT).value()).isCloseTo(-7.0 / 60 * 2 * 2500, within(1e-9));
        assertThat(envelope.min(Quantity.MOMENT).measure().x()).isEqualTo(50);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "UNSTATED")
    void codeTrafficIsTheSameInAnyUnits(Units units) {
        double moment = Bridges.mixed(Anchorage.EARTH)
                .build()
                .envelope("all", codes(1))
                .min(Measure.moment(110))
                .value();

        Envelope converted = Bridges.mixed(Anchorage.EARTH, units).build().envelope("all", codes(units.metre()));

        assertThat(converted.min(Measure.moment(110 * units.metre())).value() / units.kilonewton() / units.metre())
                .isCloseTo(moment, withinPercentage(1e-4));
    }

    private static MovingLoad[] codes(double metre) {
        return new MovingLoad[] {
            MovingLoad.crowd(3 * metre),
            MovingLoad.highwayI(2015),
            MovingLoad.qi20(),
            MovingLoad.gua120(),
            MovingLoad.lm1(9 * metre),
            MovingLoad.hl93()
        };
    }

    @Test
    void codeTrafficIsRefusedUntilTheUnitsAreStated() {
        DeflectionBridge bridge = Bridges.single(2).build();

        for (MovingLoad load : codes(1)) {
            assertThatThrownBy(() -> bridge.envelope("code", load))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("units(Units");
        }
        assertThat(bridge.envelope("own", MovingLoad.train(LORRY, 10))
                        .max(Measure.moment(100))
                        .value())
                .isPositive();
    }

    @Test
    void theWrongUnitsShowInTheGirdersModulus() {
        DeflectionResult result = Bridges.mixed(Anchorage.SELF, Units.NEWTON_MILLIMETRE)
                .units(Units.KILONEWTON_METRE)
                .build()
                .solve();

        assertThat(result.warnings()).singleElement().asString().contains("200 MPa", "units");
    }
}
