package dev.bridgecable.examples.trials;

import dev.bridgecable.erection.StagedState;
import dev.bridgecable.statics.LoadedState;
import dev.bridgecable.stayed.CableStayedResult;
import dev.bridgecable.stayed.Cantilever;
import dev.bridgecable.stayed.SolvedStay;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Cantilever plans for the bridges of {@link CableStayedTrial}, with limits from generous to impossible. */
public final class CantileverTrial implements Trial {
    /** One bridge with its request, whose limits are those given beside it. */
    public record Draw(CableStayedResult bridge, Cantilever request, double least, double most) {}

    /** Returns the bridge and the limits of a seed. */
    public static Draw draw(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        CableStayedResult bridge =
                ErectionTrial.solvable(seed, own -> CableStayedTrial.bridge(own).solve());
        double least = GirderDraw.USUAL_STRESS * random.nextDouble(0.15, 0.6);
        double most = GirderDraw.USUAL_STRESS * random.nextDouble(1.3, 2.6);
        double weight =
                bridge.bridge().girder().orElseThrow().section().orElseThrow().weight();
        Cantilever request = Cantilever.byCrane(weight * random.nextDouble(6))
                .withMinStress(least)
                .withMaxStress(most);
        double second = bridge.finished().stays().stream()
                .mapToDouble(stay -> stay.stay().deck().orElseThrow().x())
                .sorted()
                .skip(1)
                .findFirst()
                .orElseThrow();
        return new Draw(bridge, random.nextBoolean() ? request : request.withFalsework(0, second), least, most);
    }

    @Override
    public Verdict run(long seed) {
        Draw draw = draw(seed);
        return ErectionTrial.judge(
                draw.bridge.structure(),
                () -> draw.bridge.plan(draw.request),
                List.of("min_stress", "max_stress"),
                stages -> check(draw, stages));
    }

    /** Checks each stage's limits, and that none both adds girder and sets a stay; returns the number of operations. */
    public static int check(Draw draw, List<StagedState> stages) {
        Map<String, Double> areas = draw.bridge.finished().stays().stream()
                .collect(Collectors.toMap(
                        SolvedStay::name, stay -> stay.stay().area().orElseThrow()));
        int operations = 0;
        for (int i = 1; i < stages.size(); i++) {
            StagedState before = stages.get(i - 1);
            for (LoadedState.LoadedRope stay : before.state().stays()) {
                ErectionTrial.requireWithin(
                        "a stress",
                        stay.topTension() / Objects.requireNonNull(areas.get(stay.name())),
                        draw.least,
                        draw.most);
            }
            int set = ErectionTrial.ropesSet(before, stages.get(i));
            if (!tips(before).equals(tips(stages.get(i)))) {
                Trial.requireClose("the count of stays set as girder is added", set, 0, 0);
            }
            operations += set;
        }
        return operations;
    }

    private static List<Double> tips(StagedState stage) {
        return stage.tips().stream().map(StagedState.GirderTip::x).toList();
    }
}
