package dev.bridgecable.internal.traffic;

import dev.bridgecable.internal.traffic.Placer.Rule;
import dev.bridgecable.internal.traffic.TrafficCodes.LaneFactors;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.structure.Axles;
import dev.bridgecable.structure.MovingLoad;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A moving load as its code has it. */
record LoadModel(MovingLoad load) {
    /** The share μ by which forces grow, with words on where it comes from. */
    record Impact(double share, Phrase source) {}

    double factor() {
        return number("factor", 1);
    }

    /** Returns the ways in which it may stand on a bridge, before its factor and its impact. */
    LaneChoices lanes(TrafficSite site) {
        return switch (load.type()) {
            case LANE -> inLanes(site, site.placer().lane(number("load"), number("force"), number("force")));
            case TRAIN -> inLanes(site, train(site.placer()));
            case CROWD -> inLanes(site, TrafficCodes.crowd(site, number("width"), has("footbridge")));
            case HIGHWAY_I -> inLanes(site, TrafficCodes.highway(site, isOf2004()));
            case HIGHWAY_II ->
                inLanes(site, TrafficCodes.highway(site, isOf2004()).times(TrafficCodes.CLASS_II));
            case QI_20 -> inLanes(site, TrafficCodes.qi20(site));
            case QI_CHAO_20 -> inLanes(site, TrafficCodes.qiChao20(site));
            case GUA_120 -> inLanes(site, TrafficCodes.gua120(site));
            case LM1 ->
                TrafficCodes.lm1(
                        site,
                        load.carriageways().isEmpty()
                                ? List.of(TrafficCodes.lm1Carriageway(site, number("width")))
                                : load.carriageways());
            case HL_93 -> inLanes(site, TrafficCodes.hl93(site, has("edition")));
        };
    }

    /** On carriageways, any number of lanes may be loaded: some from one edge, and the rest from the other. */
    private LaneChoices inLanes(TrafficSite site, Rule lane) {
        LaneFactors code = laneFactors();
        if (code == null) {
            return LaneChoices.only(site.deck(), lane, 1);
        }
        double longSpan = has("reduction") ? 1 : code.longSpan(site);
        IntToDoubleFunction reduction = lanes -> number("reduction", longSpan * code.across(lanes));
        if (load.carriageways().isEmpty()) {
            int lanes = (int) number("lanes", 1);
            return LaneChoices.only(site.deck(), lane, lanes * reduction.applyAsDouble(lanes));
        }
        List<LaneWidths.Slot> up = code.widths().slots(site, load.carriageways(), 1);
        List<LaneWidths.Slot> down = code.widths().slots(site, load.carriageways(), -1);
        LaneChoices choices = new LaneChoices(site.deck());
        for (int lanes = 1; lanes <= up.size(); lanes++) {
            double factor = reduction.applyAsDouble(lanes);
            // Where the side makes no difference, the first way counts, so the most even ones go first.
            for (int turn = 0; turn <= lanes; turn++) {
                int lower = (lanes / 2 + turn) % (lanes + 1);
                choices.or(Stream.concat(up.stream().limit(lower), down.stream().limit(lanes - lower))
                        .map(slot -> new LaneChoices.Lane(lane, slot.centre(), factor))
                        .toList());
            }
        }
        return choices;
    }

    Impact impact(TrafficSite site) {
        if (has("impact") || !load.type().isLane() || load.type() == MovingLoad.Type.HL_93) {
            return new Impact(number("impact", 0), Phrase.of());
        }
        if (has("factor")) {
            return new Impact(0, Phrase.of(", which is taken to include its impact"));
        }
        DoubleSupplier mode = site.deck().frequency();
        if (mode == null) {
            site.review()
                    .omit("The impact of JTG's vehicles, for want of their impact: deflection theory has no modes");
            return new Impact(0, Phrase.of(", no impact"));
        }
        double frequency = mode.getAsDouble();
        double share = TrafficCodes.jtgImpact(frequency);
        return new Impact(
                share,
                Phrase.of(
                        ", impact " + Numbers.significant(share, 3),
                        frequency < Double.POSITIVE_INFINITY
                                ? " for a first vertical mode of " + Numbers.significant(frequency, 3) + " Hz"
                                : ", the code's greatest, as no low mode is vertical"));
    }

    private Rule train(Placer placer) {
        if (has("heavy")) {
            return placer.train(
                    axles("vehicle"), number("gap"), axles("heavy"), number("gap_ahead"), number("gap_behind"));
        }
        return has("gap") ? placer.train(axles("vehicle"), number("gap")) : placer.single(axles("vehicle"));
    }

    private @Nullable LaneFactors laneFactors() {
        return switch (load.type()) {
            case LANE, TRAIN, CROWD, GUA_120, LM1 -> null;
            case HIGHWAY_I, HIGHWAY_II -> isOf2004() ? LaneFactors.JTG_2004 : LaneFactors.JTG_2015;
            case QI_20, QI_CHAO_20 -> LaneFactors.JTG_2004;
            case HL_93 -> LaneFactors.AASHTO;
        };
    }

    private boolean isOf2004() {
        return number("edition") == 2004;
    }

    private double number(String key) {
        return ((Number) load.given(key).orElseThrow()).doubleValue();
    }

    private double number(String key, double otherwise) {
        return has(key) ? number(key) : otherwise;
    }

    private AxleRow axles(String key) {
        return new AxleRow((Axles) load.given(key).orElseThrow());
    }

    private boolean has(String key) {
        return load.given(key).isPresent();
    }
}
