package dev.bridgecable.suspension.internal.site;

import dev.bridgecable.internal.HistoryLog;
import dev.bridgecable.internal.span.CableState;
import dev.bridgecable.internal.span.HangerLoads;
import dev.bridgecable.internal.span.SpanMarch;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.suspension.internal.design.Design;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.setting.HungCable;
import dev.bridgecable.suspension.internal.setting.HungSpan;
import dev.bridgecable.suspension.internal.setting.NodeShares;
import dev.bridgecable.suspension.internal.setting.Seat;
import dev.bridgecable.suspension.internal.setting.Setting;
import dev.bridgecable.suspension.internal.setting.SettingSolver;
import dev.bridgecable.suspension.internal.setting.SpanCable;
import dev.bridgecable.suspension.internal.setting.SpanPose;
import dev.bridgecable.suspension.internal.setting.Tether;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The finished state of a cable whose spans are not as long as designed. The clamps are slid along it until each hangs
 * at its design x, and each hanger is cut to reach the deck's design level.
 */
public record Refit(HungCable equilibrium, List<HungSpan> spans) {
    private static final int MOST_PASSES = 100;

    /** Solves for each span's extra unstressed length, on seats at their surveyed levels. */
    static Refit of(Design design, double[] extraLengths, Seat[] seats) {
        HungCable state = design.equilibrium();
        SpanCable[] cables = state.setting.cables.clone();
        for (int i = 0; i < cables.length; i++) {
            cables[i] =
                    recut(cables[i], cables[i].lengthsLongerBy(extraLengths[i]), cables[i].loads, cables[i].tethers);
        }
        // Each pass is closed only to the solver's tolerance, so marks cannot settle to that itself.
        double tolerance = 100 * CableLayout.tolerance(design.layout().nodeCount());
        HistoryLog log = new HistoryLog("clamp marks");
        Relaxation relaxation = new Relaxation();
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            state = SettingSolver.solve(new Setting(cables.clone(), seats, state.setting.locks), state);
            List<HungSpan> shapes = new ArrayList<>();
            SpanCable[] wanted = new SpanCable[cables.length];
            DoubleStream.Builder misses = DoubleStream.builder();
            for (int i = 0; i < cables.length; i++) {
                HangerLoads hangers = cables[i].span.hangerLoads();
                wanted[i] = recut(
                        cables[i],
                        lengthsToDesignX(cables[i], state.poses[i], hangers),
                        hangers.nodeLoads,
                        Tether.of(cables[i].span, hangers.lengths, NodeShares.WHOLE));
                addMisses(misses, cables[i], wanted[i], state.poses[i]);
                shapes.add(HungSpan.of(state, i, hangers.lengths, NodeShares.WHOLE));
            }
            double[] correction = misses.build().toArray();
            double miss = DoubleStream.of(correction).map(Math::abs).max().orElse(0);
            log.add(state.poses[0].horizontal(), miss);
            if (miss <= tolerance) {
                return new Refit(state, shapes.stream().map(HungSpan::aboveDeck).toList());
            }
            double factor = relaxation.factor(correction);
            Arrays.setAll(cables, i -> cables[i].toward(wanted[i], factor));
        }
        throw Diagnostic.of("the clamp marks do not settle. Check the survey.").noSolution(log.history());
    }

    /** Adds how far each clamp must slide, over the chord, and the change of load up to it, over the tension. */
    private static void addMisses(DoubleStream.Builder misses, SpanCable now, SpanCable wanted, SpanPose pose) {
        double slid = 0;
        double added = 0;
        for (int k = 0; k < now.loads.length; k++) {
            slid += wanted.lengths[k] - now.lengths[k];
            added += wanted.loads[k] - now.loads[k];
            misses.add(slid / now.span.chord()).add(added / pose.maxTension());
        }
        for (int k = 0; k < Math.min(now.tethers.size(), wanted.tethers.size()); k++) {
            misses.add((wanted.tethers.get(k).length() - now.tethers.get(k).length()) / now.span.chord());
        }
    }

    /** Marches through the design's x with the present forces; the last segment takes what is left of the span. */
    private static double[] lengthsToDesignX(SpanCable cable, SpanPose pose, HangerLoads hangers) {
        SpanMarch march = new SpanMarch(cable.span.section(), cable.span.hangers().x, hangers);
        march.steer(
                cable.span.spatial()
                        ? IntStream.range(0, cable.lengths.length)
                                .mapToDouble(pose::slope)
                                .toArray()
                        : SpanPose.PLANE);
        CableState start = new CableState()
                .reset(pose.startX(), pose.startY(), pose.startZ(), pose.horizontal(), 0, pose.verticalStart());
        if (!march.run(start, pose.endX(), Double.NaN)) {
            throw Diagnostic.of("the surveyed cable cannot reach its hangers. Check the survey.")
                    .at(cable.span.place())
                    .noSolution();
        }
        double[] lengths = march.lengths;
        lengths[0] += pose.arcStart();
        lengths[lengths.length - 1] = cable.cutLength()
                - Arrays.stream(lengths, 0, lengths.length - 1).sum();
        return lengths;
    }

    private static SpanCable recut(SpanCable cable, double[] lengths, double[] loads, List<Tether> tethers) {
        return new SpanCable(cable.span, lengths, loads, tethers, cable.weight, cable.compliance, 0);
    }
}
