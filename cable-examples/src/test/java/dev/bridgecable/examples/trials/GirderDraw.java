package dev.bridgecable.examples.trials;

import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.Hangers;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** What the random bridges with a girder share, in kN and m: its sections, its profile and further loads, and limits. */
final class GirderDraw {
    /** Of a cable that carries its own length of girder [kN/m²]. */
    static final double USUAL_STRESS = 350e3;

    final SplittableRandom random;
    final double weight;
    final double gap;
    final Section box;
    final Girder.Builder girder;

    GirderDraw(long seed) {
        random = new SplittableRandom(seed);
        weight = Trial.logUniform(random, 60, 400);
        gap = between(6, 18);
        box = beam(weight / 150, weight / 100 * Trial.logUniform(random, 0.5, 4), weight);
        girder = Girder.builder().section(box);
    }

    double between(double least, double most) {
        return random.nextDouble(least, most);
    }

    boolean chance(double share) {
        return random.nextDouble() < share;
    }

    static Section beam(double area, double inertia, double weight) {
        return Section.builder()
                .modulus(206e6)
                .area(area)
                .weight(weight)
                .bareWeight(0.75 * weight)
                .inertia(inertia)
                .lateralInertia(30 * inertia)
                .torsionConstant(2 * inertia)
                .gyrationRadius(7)
                .build();
    }

    /** Returns a cable's section for a tension. */
    static Section wire(double tension) {
        return Section.builder()
                .modulus(195e6)
                .area(tension / USUAL_STRESS)
                .weight(83 * tension / USUAL_STRESS)
                .build();
    }

    /** Returns gaps that are all near the usual one, but for the two at the ends. */
    double[] gaps(int count) {
        double scatter = chance(0.5) ? 0 : 0.2;
        return IntStream.range(0, count)
                .mapToDouble(i -> gap * (i == 0 || i == count - 1 ? between(0.8, 2) : 1 + scatter * between(-1, 1)))
                .toArray();
    }

    /** Returns hangers of two sections, whose pulls are mostly to be found. */
    Hangers hangers(double[] gaps) {
        double pull = weight * gap / 2;
        Hangers hangers = Hangers.spaced(gaps)
                .withClampWeight(pull / 100)
                .withSections(IntStream.range(1, gaps.length)
                        .mapToObj(i -> wire(i == 1 || i == gaps.length - 1 ? 1.3 * pull : pull))
                        .toList());
        return chance(0.15) ? hangers.withDeckLoad(weight * between(0.4, 0.5)) : hangers;
    }

    /** Gives the girder a profile near z = 0 between its ends, and perhaps a part, a patch and points. */
    void dress(double from, double to) {
        double length = to - from;
        girder.gradePoint(from, 0)
                .gradePoint(from + length * between(0.4, 0.6), length * between(0, 0.01), length * between(0.3, 0.8))
                .gradePoint(to, length * between(-0.003, 0.003));
        if (chance(0.5)) {
            double start = from + length * between(-0.05, 0.7);
            girder.part(
                    start,
                    start + length * between(0.1, 0.4),
                    beam(1.4 * box.area(), between(1, 3) * box.inertia().orElseThrow(), weight * between(1, 1.4)));
        }
        if (chance(0.5)) {
            girder.patch(from, from + length * between(0.02, 0.1), weight * between(0, 1.5))
                    .patch(to - length * between(0.02, 0.1), to, weight * between(0, 1.5));
        }
        for (int i = random.nextInt(3); i > 0; i--) {
            girder.point(chance(0.2) ? from : between(from, to), weight * gap * between(0, 0.5));
        }
    }

    /** Returns limits around a usual force. Some bind, and a few conflict. */
    Balance limits(double force) {
        Balance limits = Balance.unlimited();
        if (chance(0.15)) {
            return limits;
        }
        limits = chance(0.5)
                ? limits.withMinForce(force * between(0.3, 1))
                : limits.withMinStress(USUAL_STRESS * between(0.3, 1));
        limits = chance(0.3) ? limits.withMaxForce(force * between(1, 2.5)) : limits;
        limits = chance(0.4) ? limits.withMaxStress(USUAL_STRESS * between(0.95, 1.8)) : limits;
        limits = chance(0.6) ? limits.withMaxStep(chance(0.05) ? 0 : between(0.02, 0.4)) : limits;
        return chance(0.4) ? limits.withMinReaction(weight * gap * between(-0.5, 1.5)) : limits;
    }
}
