package dev.bridgecable.internal.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.internal.traffic.PlacedLoads.Patch;
import dev.bridgecable.model.Units;
import dev.bridgecable.structure.Axles;
import dev.bridgecable.structure.MovingLoad;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CubicLineTest {
    private static final double FINE = 0.002;
    private static final Axles LORRY = Axles.of(new double[] {60, 130, 110}, 3.7, 1.4);

    private static PlacedLoads place(MovingLoad load, CubicLine line, EffectKind kind, int sign) {
        double length = line.end() - line.start();
        Roadway roadway = Roadway.ofCubics(length, 1, length, Units.KILONEWTON_METRE);
        return new AppliedTraffic(List.of(load), roadway, Deck.OF_THEORY)
                .place(InfluenceSurface.even(new Lobes(line, kind)), sign);
    }

    /** Uneven cells with any values and slopes; some knots kink, some jump, and some cells are zero. */
    private static CubicLine wild(long seed) {
        Random random = new Random(seed);
        int cells = 1 + random.nextInt(12);
        double[] knots = new double[cells + 1];
        double[] ends = new double[4 * cells];
        knots[0] = random.nextDouble(-50, 50);
        for (int cell = 0; cell < cells; cell++) {
            knots[cell + 1] = knots[cell] + random.nextDouble(1, 9);
            int shared = cell == 0 ? 0 : Math.min(2, random.nextInt(6));
            boolean zero = random.nextInt(8) == 0;
            for (int i = 0; i < 4 && !zero; i++) {
                ends[4 * cell + i] = i < shared ? ends[4 * cell + i - 2] : random.nextDouble(-1, 1);
            }
        }
        return new CubicLine(knots, ends);
    }

    private static DoubleUnaryOperator adverse(CubicLine line, int sign) {
        return x -> x < line.start() || x > line.end() ? 0 : sign * line.at(x);
    }

    private static double[] fine(double from, double to) {
        int count = (int) ((to - from) / FINE);
        return IntStream.range(0, count)
                .mapToDouble(i -> from + (to - from) * (i + 0.5) / count)
                .toArray();
    }

    /** Runs the forces over the line, as a load case would. */
    private static double effectOfForces(PlacedLoads placed, DoubleUnaryOperator line) {
        return placed.points().stream()
                .mapToDouble(point -> point.force() * line.applyAsDouble(point.x()))
                .sum();
    }

    @Property(seed = "1868", tries = 200)
    void aLaneCoversTheAdversePartsAndStandsOnThePeak(@ForAll @IntRange(max = 1 << 30) int seed, @ForAll boolean max) {
        CubicLine line = wild(seed);
        int sign = max ? 1 : -1;
        double area = 0;
        double peak = 0;
        double covered = 0;
        PlacedLoads uniform = place(MovingLoad.lane(1, 0), line, EffectKind.OTHER, sign);
        for (int cell = 0; cell < line.cells(); cell++) {
            double[] samples = fine(line.knot(cell), line.knot(cell + 1));
            for (double x : samples) {
                double share = sign * line.at(x) * line.width(cell) / samples.length;
                area += Math.max(0, share);
                peak = Math.max(peak, sign * line.at(x));
                for (Patch patch : uniform.patches()) {
                    covered += x > patch.from() && x < patch.to() ? share : 0;
                }
            }
        }

        PlacedLoads force = place(MovingLoad.lane(0, 1), line, EffectKind.OTHER, sign);

        // The midpoint rule errs by about FINE² a cell; the peak may lie half a sample off, at a slope of up to 1.
        assertThat(uniform.severity()).isCloseTo(area, within(2e-5)).isCloseTo(covered, within(2e-5));
        assertThat(force.severity()).isBetween(peak - 1e-12, peak + FINE);
        assertThat(effectOfForces(force, adverse(line, sign))).isCloseTo(force.severity(), within(2e-6));
    }

    @Property(seed = "1887", tries = 100)
    void noPositionOfAVehicleIsWorseThanTheOneFound(
            @ForAll @IntRange(max = 1 << 30) int seed, @ForAll boolean max, @ForAll boolean drops) {
        CubicLine line = wild(seed);
        int sign = max ? 1 : -1;
        DoubleUnaryOperator adverse = adverse(line, sign);
        AxleRow lorry = new AxleRow(LORRY, Units.KILONEWTON_METRE, drops);
        double worst = 0;
        for (double front : fine(line.start() - 6, line.end() + 6)) {
            for (int heading = -1; heading <= 1; heading += 2) {
                double sum = 0;
                for (int axle = 0; axle < 3; axle++) {
                    double effect = lorry.force(axle) * adverse.applyAsDouble(front - heading * lorry.offset(axle));
                    sum += drops ? Math.max(0, effect) : effect;
                }
                worst = Math.max(worst, sum);
            }
        }

        PlacedLoads placed = Sweep.eitherWay(new Lobes(line, EffectKind.OTHER), sign, 1, sweep -> sweep.single(lorry));

        assertThat(placed.severity()).isGreaterThanOrEqualTo(worst - 1e-9);
        assertThat(effectOfForces(placed, adverse)).isCloseTo(placed.severity(), within(1e-3));
    }

    /** The worst file on a lattice that its pitch fits, by the plainest dynamic program. */
    @Property(seed = "1957", tries = 40)
    void aTrainIsWithinItsToleranceOfAFineSearch(@ForAll @IntRange(max = 1 << 30) int seed) {
        CubicLine line = wild(seed);
        DoubleUnaryOperator adverse = adverse(line, 1);
        int pitch = (int) Math.round(7 / FINE);
        double[] best = new double[(int) ((line.end() - line.start() + 2) / FINE) + pitch + 2];
        for (int i = pitch; i < best.length; i++) {
            double front = line.start() + (i - pitch) * FINE;
            double effect = 100 * (adverse.applyAsDouble(front) + adverse.applyAsDouble(front - 2));
            best[i] = Math.max(best[i - 1], best[i - pitch] + effect);
        }

        PlacedLoads placed =
                place(MovingLoad.train(Axles.of(new double[] {100, 100}, 2), 5), line, EffectKind.OTHER, 1);

        assertThat(placed.severity()).isGreaterThanOrEqualTo(best[best.length - 1] * (1 - 5e-4));
        assertThat(effectOfForces(placed, adverse)).isCloseTo(placed.severity(), within(5e-3));
    }

    @Property(seed = "1931", tries = 40)
    void aRollingVehicleHasTheSumOfItsAxlesEffects(@ForAll @IntRange(max = 1 << 30) int seed, @ForAll boolean onward) {
        CubicLine line = wild(seed);
        int heading = onward ? 1 : -1;
        AxleRow lorry = new AxleRow(LORRY);
        DoubleUnaryOperator byAxles = front -> IntStream.range(0, lorry.count())
                .mapToDouble(axle ->
                        lorry.force(axle) * adverse(line, -1).applyAsDouble(heading * (front - lorry.offset(axle))))
                .sum();
        RollingEffect rolling = new RollingEffect(line, lorry, -1, heading, byAxles);

        for (int step = 0; step < 1000; step++) {
            double front = heading * (line.start() - 6 + (line.end() - line.start() + 12) * step / 1000);
            assertThat(rolling.applyAsDouble(front)).isCloseTo(byAxles.applyAsDouble(front), within(1e-9));
        }
    }

    /** Over the pier of two equal spans the moment's line is {@code -x (l² - x²)/(4 l²)}: one cubic a span. */
    @Test
    void theMomentOverAPierHasItsTextbookValues() {
        CubicLine line = new CubicLine(new double[] {0, 50, 100}, new double[] {0, -0.25, 0, 0.5, 0, -0.5, 0, 0.25});

        PlacedLoads lane = place(MovingLoad.lane(2, 30), line, EffectKind.GIRDER_MOMENT, -1);

        assertThat(lane.value(-1)).isCloseTo(-2 * 2500 / 8.0 - 30 * 50 / (6 * Math.sqrt(3)), within(1e-11));
        assertThat(lane.patches()).containsExactly(new Patch(0, 100, 2, 0));
        assertThat(lane.points().get(0).x()).isCloseTo(50 / Math.sqrt(3), within(1e-12));
        assertThat(place(MovingLoad.lane(2, 30), line, EffectKind.GIRDER_MOMENT, 1))
                .isEqualTo(PlacedLoads.EMPTY);
        assertThat(place(MovingLoad.hl93(), line, EffectKind.GIRDER_MOMENT, -1).points())
                .hasSize(6);
        assertThat(place(MovingLoad.hl93(), line, EffectKind.OTHER, -1).points())
                .hasSize(3);
    }

    @Test
    void aShearTakesTheLargerForceOnTheWorseSideOfItsJump() {
        CubicLine line =
                new CubicLine(new double[] {0, 25, 100}, new double[] {0, -0.01, -0.25, -0.01, 0.75, -0.01, 0, -0.01});

        PlacedLoads placed = place(MovingLoad.highwayI(2004), line, EffectKind.SHEAR, 1);

        assertThat(placed.value(1)).isCloseTo(10.5 * 75 * 0.75 / 2 + 1.2 * 360 * 0.75, within(1e-10));
        assertThat(placed.points().get(0).x()).isCloseTo(25 + 1e-6, within(1e-12));
    }

    @Test
    void aLineOfZerosCarriesNothingAndOneThatIsNoNumberIsRefused() {
        double[] knots = {0, 40};

        assertThat(place(MovingLoad.hl93(), new CubicLine(knots, new double[4]), EffectKind.INNER_REACTION, 1)
                        .points())
                .isEmpty();
        assertThatThrownBy(() -> new Lobes(new CubicLine(knots, new double[] {0, Double.NaN, 1, 0}), EffectKind.OTHER))
                .hasMessageContaining("overflow");
    }
}
