package dev.bridgecable.examples.benchmarks;

import dev.bridgecable.examples.LongSpanExample;
import dev.bridgecable.examples.StayedExample;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;

/** Runs the benchmarks, and prints each ratio beside its target as a Markdown table. An argument picks rows by a word. */
public final class Ratios {
    private static final String UNIT = "TwoPoint.solve";
    private static final String DESIGN = "Suspension.design";

    private final Scores scores = new Scores();
    private final String wanted;

    private Ratios(String wanted) {
        this.wanted = wanted;
    }

    public static void main(String[] arguments) {
        System.out.println("| Work | Against | Measured | Ratio | Target |\n| --- | --- | --- | --- | --- |");
        Ratios ratios = new Ratios(String.join(" ", arguments));
        ratios.suspension();
        ratios.otherKinds();
        ratios.records();
        ratios.structure();
        ratios.space();
        ratios.verification();

        ratios.erection("wang", "Wang's bridge");
        ratios.erection("stayed", "the stayed example");

        ratios.growth("command, suspension", "Scaling.suspension", 10_000, 12);
        ratios.growth("command, self-anchored", "Scaling.selfAnchored", 10_000, 12);
        ratios.growth("command, self-anchored with FE check", "Scaling.selfAnchoredWithCheck", 10_000, 15);
    }

    private void suspension() {
        times("textbook 2×2 Newton", "TwoPoint.textbook", "our two-point catenary", UNIT, Target.atLeast(5));
        times("Dai's bridge, design and free cable", DESIGN, "two-point", UNIT, Target.atMost(800));
        times(
                "free cable, one saddle at a time",
                "FreeCable.oneSaddleAtATime",
                "by `newton`",
                "FreeCable.newton",
                Target.atLeast(3));
        times(
                "free cable by `non-slip`",
                "FreeCable.nonSlip",
                "one saddle at a time",
                "FreeCable.oneSaddleAtATime",
                Target.atMost(1));
        times(
                "free cable by `non-slip`, to 0.1 mm",
                "FreeCable.coarseNonSlip",
                "one saddle at a time",
                "FreeCable.coarseOneSaddle",
                Target.NONE);
        row(
                "free cable on point saddles, in OpenSees",
                "ours",
                Target.atLeast(100),
                Ratios::duration,
                this::besideOpenSees);
        row(
                "`./cable solve` on Dai's bridge",
                "Java printing one line",
                Target.atMost(12),
                Ratios::duration,
                StartUp::measure);
        row("one erection stage", "design", Target.atMost(2), Ratios::duration, () ->
                new double[] {oneStage(), scores.time(DESIGN)});
        row(
                "jacking throughout, 50 stages on three towers",
                "one erection stage",
                Target.atMost(100_000),
                Ratios::duration,
                () -> new double[] {scores.time("Jacking.throughout"), oneStage()});
        times(
                "jacking with one rigid tower",
                "Jacking.oneRigidTower",
                "with flexible ones",
                "Jacking.flexibleTowers",
                Target.NONE);
        times(
                "10,000 samples, one thread",
                "Suspension.samplesOnOneThread",
                "design",
                DESIGN,
                Target.atMost(SuspensionBenchmark.SAMPLES));
        times(
                "10,000 samples, one thread",
                "Suspension.samplesOnOneThread",
                "two threads",
                "Suspension.samplesOnTwoThreads",
                Target.atLeast(1.6));
    }

    private double oneStage() {
        return (scores.time("Suspension.withStages") - scores.time(DESIGN)) / SuspensionBenchmark.STAGES;
    }

    private double[] besideOpenSees() {
        return OpenSeesFreeCable.measure()
                .map(timing -> new double[] {timing.nanoseconds(), scores.time("PointSaddle.freeCable")})
                .orElse(new double[0]);
    }

    private void erection(String bridge, String name) {
        String loadCase = "Erection.loadCase:bridge=" + bridge;
        row("one erection stage of " + name, "its load case", Target.atMost(2), Ratios::duration, () -> new double[] {
            scores.time("Erection.stages:bridge=" + bridge) / ErectionBenchmark.stageCount(bridge),
            scores.time(loadCase)
        });
        times(
                "erection plan of " + name,
                "Erection.plan:bridge=" + bridge,
                "its load case",
                loadCase,
                Target.atMost(2000));
    }

    private void structure() {
        beside(
                "long span's load case",
                "Structure.loadCase:hangers=159",
                10,
                () -> new OpenSeesStructure(LongSpanExample.bridge(1), 11).loadCase());
        beside(
                "long span's 20 modes",
                "Structure.modes:hangers=159",
                20,
                () -> new OpenSeesStructure(LongSpanExample.bridge(1), 11).modes());
        String loadCase = "Structure.loadCase:hangers=159";
        times("long span's envelope of a lane", "Envelope.lane", "its load case", loadCase, Target.atMost(15));
        times(
                "long span's envelope of a lane, with its full solves",
                "Envelope.laneInFull",
                "its load case",
                loadCase,
                Target.NONE);
        times("long span's envelope of HL-93", "Envelope.hl93", "of a lane", "Envelope.lane", Target.NONE);
        times("long span's envelope of LM1 on ten lanes", "Envelope.lm1", "of a lane", "Envelope.lane", Target.NONE);
        times("long span's envelope of a train", "Envelope.train", "of a lane", "Envelope.lane", Target.NONE);
        times("long span's whole job in a 256 MB heap", "Envelope.wholeJob", "its load case", loadCase, Target.NONE);
        growth("long span's load case", "Structure.loadCase", 1590, 15);
        growth("long span's 20 modes", "Structure.modes", 1590, 15);
    }

    private void space() {
        beside(
                "on frames: load case",
                "Space.loadCaseOnFrames",
                20,
                () -> new OpenSeesStructure(LongSpanExample.onFrames(), 11).loadCase());
        beside(
                "on frames: 20 modes",
                "Space.modesOnFrames",
                20,
                () -> new OpenSeesStructure(LongSpanExample.onFrames(), 11).modes());
        times(
                "on a curve: tensions of 272 stays",
                "Space.findForcesOnACurve",
                "one of its load cases",
                "Space.loadCaseOnACurve",
                Target.atMost(20));
        times(
                "on 1,235 m: 18 modes, built node by node",
                "Space.modesNodeByNode",
                "as a suspension bridge",
                "Space.modesAsABridge",
                Target.atMost(3));
    }

    private void verification() {
        times(
                "design: a code's combinations",
                "Verification.code",
                "their envelope and load cases",
                "Verification.actions",
                Target.atMost(2));
        times(
                "design: fatigue under five lorries",
                "Verification.fatigue",
                "an envelope of HL-93",
                "Verification.hl93",
                Target.atMost(1));
        times(
                "design: the loss of one stay",
                "Verification.loss",
                "a load case",
                "CableStayed.loadCase",
                Target.atMost(0.3));
        beside(
                "design: the loss of one stay",
                "Verification.loss",
                50,
                () -> new OpenSeesStructure(StayedExample.bridge(1).build(), 3).loss("B20"));
        times(
                "design: sizes of 272 stays",
                "Verification.sizes",
                "one pass of all checks",
                "Verification.everything",
                Target.atMost(8));
    }

    private void beside(
            String work, String benchmark, double least, Supplier<Optional<OpenSeesStructure.Timing>> theirs) {
        row(
                work + ", in OpenSees",
                "ours",
                Target.atLeast(least),
                Ratios::duration,
                () -> theirs.get()
                        .map(timing -> new double[] {timing.nanoseconds(), scores.time(benchmark)})
                        .orElse(new double[0]));
    }

    private void otherKinds() {
        times("stay from its tower tension", "Stay.fromTowerTension", "two-point", UNIT, Target.atMost(10));
        times(
                "200,000 stays in a 512 MB heap",
                "Schedule.command:rows=200000",
                "20,000",
                "Schedule.command:rows=20000",
                Target.atMost(12));
        times("Wang's bridge", "SelfAnchored.newton", "two-point", UNIT, Target.atMost(20_000));
        times(
                "Wang's bridge by Steffensen",
                "SelfAnchored.steffensen",
                "by Newton",
                "SelfAnchored.newton",
                Target.NONE);
        times(
                "tensions of 272 stays within limits",
                "CableStayed.findForces",
                "one of its load cases",
                "CableStayed.loadCase",
                Target.atMost(10));
        times(
                "tensions of 544 stays",
                "CableStayed.findForcesOfTwiceTheStays",
                "of 272",
                "CableStayed.findForces",
                Target.atMost(10));
        times("influence line at 1,000 points", "Deflection.influenceLine", "two-point", UNIT, Target.atMost(1000));
        times(
                "influence line, earth-anchored",
                "Deflection.influenceLineEarth",
                "two-point",
                UNIT,
                Target.atMost(1000));
        times("lane load on a line of 400 beams", "Traffic.lane", "two-point", UNIT, Target.atMost(2000));
        times("lane load on 4,000 beams", "Traffic.laneTenTimesFiner", "on 400", "Traffic.lane", Target.atMost(12));
        times("LM1 on 400 beams", "Traffic.tandems", "a lane load", "Traffic.lane", Target.NONE);
        times("train on 400 beams", "Traffic.train", "a lane load", "Traffic.lane", Target.NONE);
        times(
                "train on 6,000 m of girder",
                "Deflection.trainTenTimesLonger",
                "on 600 m",
                "Deflection.trainShort",
                Target.atMost(12));
        times(
                "the 328 m bridge's full envelope",
                "Deflection.paperEnvelope",
                "one nonlinear FE load case",
                "Deflection.paperFeLoadCase",
                Target.NONE);
    }

    private void records() {
        String tenMinutes = "Record.survey:minutes=10";
        times(
                "record of 10 minutes",
                tenMinutes,
                "reading it and one Welch spectrum",
                "Record.readAndWelch:minutes=10",
                Target.atMost(3));
        times("record of 100 minutes", "Record.survey:minutes=100", "of 10", tenMinutes, Target.atMost(12));
        times(
                "record of a day at 200 Hz in a 256 MB heap",
                "Record.survey:minutes=1440",
                "a tenth of it",
                "Record.survey:minutes=144",
                Target.atMost(12));
    }

    private void growth(String kind, String benchmark, int hangers, double most) {
        String many = benchmark + ":hangers=" + hangers;
        String few = benchmark + ":hangers=" + hangers / 10;
        String work = String.format(Locale.ROOT, "%s, %,d hangers", kind, hangers);
        times(work, many, "a tenth of them", few, Target.atMost(most));
        row(work + ": memory", "a tenth of them", Target.atMost(most), Ratios::size, () ->
                new double[] {scores.memory(many), scores.memory(few)});
    }

    private void times(String work, String benchmark, String against, String baseline, Target target) {
        row(work, against, target, Ratios::duration, () ->
                new double[] {scores.time(benchmark), scores.time(baseline)});
    }

    private void row(
            String work, String against, Target target, DoubleFunction<String> shown, Supplier<double[]> measure) {
        if (work.contains(wanted)) {
            double[] both = measure.get();
            if (both.length == 0) {
                System.out.println("| " + work + " | " + against + " | not run: it needs OpenSees on the PATH | | |");
                return;
            }
            double ratio = both[0] / both[1];
            System.out.println("| "
                    + String.join(
                            " | ",
                            work,
                            against,
                            shown.apply(both[0]) + " / " + shown.apply(both[1]),
                            rounded(ratio),
                            target.judge(ratio))
                    + " |");
        }
    }

    private static String duration(double nanoseconds) {
        return scaled(nanoseconds, "ns", "µs", "ms", "s");
    }

    private static String size(double bytes) {
        return scaled(bytes, "B", "kB", "MB", "GB");
    }

    private static String scaled(double value, String... units) {
        int step = (int) Math.max(0, Math.min(units.length - 1, Math.log10(value) / 3));
        return rounded(value / Math.pow(1000, step)) + " " + units[step];
    }

    private static String rounded(double value) {
        return new BigDecimal(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }

    private record Target(String sign, double bound) {
        static final Target NONE = new Target("", 0);

        static Target atLeast(double bound) {
            return new Target("≥", bound);
        }

        static Target atMost(double bound) {
            return new Target("≤", bound);
        }

        String judge(double ratio) {
            boolean met = sign.equals("≥") ? ratio >= bound : ratio <= bound;
            return sign.isEmpty() ? "" : sign + " " + rounded(bound) + (met ? "" : ", **missed**");
        }
    }
}
