package dev.bridgecable.internal.traffic;

import dev.bridgecable.internal.traffic.Placer.Rule;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Units;
import dev.bridgecable.structure.Axles;
import dev.bridgecable.structure.Carriageway;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Every figure of the traffic codes, in kN and m. They follow secondary sources, not the codes' own text; what no source
 * confirms raises a warning. {@code docs/traffic.md} names the sources.
 */
final class TrafficCodes {
    // JTG D60, clause 4.3.1 (lanes) and, in 2015, table 4.3.6 (crowd).
    static final double CLASS_II = 0.75;
    private static final double HIGHWAY_LANE = 10.5;
    private static final double HIGHWAY_SHEAR = 1.2;
    private static final Ramp HIGHWAY_FORCE_2004 = new Ramp(5, 180, 50, 360);
    private static final Ramp HIGHWAY_FORCE_2015 = new Ramp(5, 270, 50, 360);
    private static final Ramp CROWD_PRESSURE = new Ramp(50, 3.0, 150, 2.5);
    private static final double FOOTBRIDGE_PRESSURE = 3.5;
    private static final LaneWidths JTG_WIDTHS = new LaneWidths(3.5, 6, 3.1, 1.4);

    // JTG D60-2015, tables 4.3.1-5 and 4.3.1-6. The last lane factor holds for any more lanes.
    private static final List<Double> LANES_2015 = List.of(1.2, 1.0, 0.78, 0.67, 0.60, 0.55, 0.52, 0.50);
    private static final List<Double> LANES_2004 = List.of(1.0, 1.0, 0.78, 0.67, 0.60, 0.55, 0.52, 0.50);
    private static final double LONG_SPANS_OVER = 150;
    private static final Map<Double, Double> LONG_SPAN_FROM =
            Map.of(LONG_SPANS_OVER, 0.97, 400.0, 0.96, 600.0, 0.95, 800.0, 0.94, 1000.0, 0.93);

    // JTJ 021-89, unconfirmed. The 550 kN vehicle is also that of JTG D60-2015, table 4.3.1-3.
    private static final Axles QI_20 = Axles.of(new double[] {70, 130}, 4);
    private static final double QI_GAP = 15;
    private static final Heavy QI_20_HEAVY = new Heavy(Axles.of(new double[] {60, 120, 120}, 4, 1.4), 15, 10);
    private static final Heavy QI_CHAO_20_HEAVY =
            new Heavy(Axles.of(new double[] {30, 120, 120, 140, 140}, 3, 1.4, 7, 1.4), 10, 10);
    private static final Axles GUA_120 = Axles.of(new double[] {300, 300, 300, 300}, 1.2, 4, 1.2);

    // EN 1991-2, tables 4.1 and 4.2.
    private static final LaneWidths LM1_WIDTHS = new LaneWidths(3, 5.4, 3, 0);
    private static final double LM1_FIRST_LANE = 9;
    private static final double LM1_REST = 2.5;
    private static final List<Double> LM1_AXLES = List.of(300.0, 200.0, 100.0);
    private static final double LM1_SPACING = 1.2;
    /** The widest strip that is loaded on its own adverse lengths. */
    private static final double LM1_STRIP = 1;

    /** The greatest loaded length for which LM1 is written. */
    private static final double LM1_LONGEST = 200;

    // AASHTO LRFD, article 3.6.1, in its SI figures and in its US ones.
    private static final double KIP = 1 / Units.KIP_FOOT.kilonewton();
    private static final double FOOT = 1 / Units.KIP_FOOT.metre();
    private static final Hl93 HL93_SI = new Hl93(9.3, 35, 145, 4.3, 9, 110, 1.2, 15);
    private static final Hl93 HL93_US =
            new Hl93(0.64 * KIP / FOOT, 8 * KIP, 32 * KIP, 14 * FOOT, 30 * FOOT, 25 * KIP, 4 * FOOT, 50 * FOOT);
    private static final LaneWidths HL93_WIDTHS = new LaneWidths(3.6, 6, 3.6, 1.5);
    private static final double HL93_DYNAMIC = 1.33;
    private static final double HL93_PAIR_SHARE = 0.9;
    private static final List<Double> LANES_AASHTO = List.of(1.2, 1.0, 0.85, 0.65);

    /** A figure that is linear in L between two limits, and constant beyond them. */
    private record Ramp(double shortSpan, double atShort, double longSpan, double atLong) {
        double at(double span) {
            return atShort + (atLong - atShort) * Math.max(0, Math.min(1, (span - shortSpan) / (longSpan - shortSpan)));
        }
    }

    private record Heavy(Axles vehicle, double gapAhead, double gapBehind) {}

    private record Hl93(
            double lane,
            double frontAxle,
            double rearAxle,
            double shortSpacing,
            double longSpacing,
            double tandemAxle,
            double tandemSpacing,
            double pairGap) {}

    enum LaneFactors {
        JTG_2004,
        JTG_2015,
        AASHTO;

        LaneWidths widths() {
            return this == AASHTO ? HL93_WIDTHS : JTG_WIDTHS;
        }

        /** Returns the factor for a number of lanes. */
        double across(int lanes) {
            List<Double> table = this == AASHTO ? LANES_AASHTO : this == JTG_2004 ? LANES_2004 : LANES_2015;
            return table.get(Math.min(lanes, table.size()) - 1);
        }

        double longSpan(TrafficSite site) {
            if (this == AASHTO || site.longestSpan() <= LONG_SPANS_OVER) {
                return 1;
            }
            if (this == JTG_2004) {
                site.unconfirmed("the long-span factor, which is taken from JTG D60-2015 (reduction replaces it)");
            }
            return new TreeMap<>(LONG_SPAN_FROM).floorEntry(site.longestSpan()).getValue();
        }
    }

    private TrafficCodes() {}

    /** Returns μ for the first vertical frequency [Hz] (JTG D60, clause 4.3.2). */
    static double jtgImpact(double frequency) {
        return frequency < 1.5 ? 0.05 : frequency > 14 ? 0.45 : 0.1767 * Math.log(frequency) - 0.0157;
    }

    static Rule crowd(TrafficSite site, double width, boolean footbridge) {
        double pressure = footbridge ? FOOTBRIDGE_PRESSURE : CROWD_PRESSURE.at(site.longestSpan());
        return uniform(site, pressure * width / site.units().metre());
    }

    static Rule highway(TrafficSite site, boolean of2004) {
        Units units = site.units();
        Ramp ramp = of2004 ? HIGHWAY_FORCE_2004 : HIGHWAY_FORCE_2015;
        double force = ramp.at(site.longestSpan()) * units.kilonewton();
        site.unconfirmed("that the concentrated load's factor of " + HIGHWAY_SHEAR + " for shear holds for reactions");
        return site.placer().lane(HIGHWAY_LANE * units.kilonewton() / units.metre(), force, HIGHWAY_SHEAR * force);
    }

    static Rule qi20(TrafficSite site) {
        return qi(site, QI_20_HEAVY);
    }

    static Rule qiChao20(TrafficSite site) {
        return qi(site, QI_CHAO_20_HEAVY);
    }

    private static Rule qi(TrafficSite site, Heavy heavy) {
        Units units = site.units();
        site.unconfirmed("this train's axles, lane factors and gaps, least of all those of its heavy vehicle");
        return site.placer()
                .train(
                        new AxleRow(QI_20, units, false),
                        QI_GAP * units.metre(),
                        new AxleRow(heavy.vehicle, units, false),
                        heavy.gapAhead * units.metre(),
                        heavy.gapBehind * units.metre());
    }

    static Rule gua120(TrafficSite site) {
        site.unconfirmed("this trailer's axles and spacing");
        return site.placer().single(new AxleRow(GUA_120, site.units(), false));
    }

    /** Returns the one carriageway of a width, about the deck's y. */
    static Carriageway lm1Carriageway(TrafficSite site, double width) {
        if (site.inMetres(width) < LM1_WIDTHS.width()) {
            throw Diagnostic.of("width must hold one lane of 3 m, but it is {}.", Amount.length(width))
                    .about("width", width)
                    .invalid();
        }
        return new Carriageway(site.deck().y() - width / 2, site.deck().y() + width / 2);
    }

    /** Each of the three lanes with a tandem takes the next place from either edge: eight ways. */
    static LaneChoices lm1(TrafficSite site, List<Carriageway> carriageways) {
        if (site.inMetres(site.girderLength()) > LM1_LONGEST) {
            site.warn(Diagnostic.of(
                    "lm1 is written for loaded lengths up to 200 m, and this girder is {} long. Check what the"
                            + " National Annex or the project prescribes beyond that.",
                    Amount.length(site.girderLength())));
        }
        List<List<LaneWidths.Slot>> fromEdges =
                List.of(LM1_WIDTHS.slots(site, carriageways, 1), LM1_WIDTHS.slots(site, carriageways, -1));
        double metre = site.units().metre();
        Rule pressure = uniform(site, 1 / metre);
        Rule tandem =
                site.placer().single(new AxleRow(Axles.of(new double[] {1, 1}, LM1_SPACING), site.units(), false));
        List<LaneChoices.Lane> everywhere = new ArrayList<>();
        for (Carriageway road : carriageways) {
            int strips = (int) Math.ceil(site.inMetres(road.width()) / LM1_STRIP);
            double strip = road.width() / strips;
            for (int i = 0; i < strips; i++) {
                everywhere.add(new LaneChoices.Lane(pressure, road.from() + (i + 0.5) * strip, LM1_REST * strip));
            }
        }
        LaneChoices choices = new LaneChoices(site.deck());
        int tandems = Math.min(LM1_AXLES.size(), fromEdges.get(0).size());
        for (int edges = 0; edges < 1 << tandems; edges++) {
            List<LaneChoices.Lane> way = new ArrayList<>(everywhere);
            int[] taken = new int[2];
            for (int lane = 0; lane < tandems; lane++) {
                int edge = (edges >> lane) & 1;
                LaneWidths.Slot slot = fromEdges.get(edge).get(taken[edge]++);
                way.add(new LaneChoices.Lane(tandem, slot.centre(), LM1_AXLES.get(lane)));
                if (lane == 0) {
                    way.add(new LaneChoices.Lane(pressure, slot.centre(), (LM1_FIRST_LANE - LM1_REST) * slot.pitch()));
                }
            }
            choices.or(way);
        }
        return choices;
    }

    static Rule hl93(TrafficSite site, boolean us) {
        Hl93 code = us ? HL93_US : HL93_SI;
        Units units = site.units();
        Placer placer = site.placer();
        double[] truck = {code.frontAxle, code.rearAxle, code.rearAxle};
        Function<Axles, AxleRow> row = axles -> new AxleRow(axles, units, true);
        AxleRow shortTruck = row.apply(Axles.of(truck, code.shortSpacing, code.shortSpacing));
        Rule vehicle = placer.single(shortTruck)
                .or(placer.single(row.apply(Axles.of(truck, code.shortSpacing, code.longSpacing))))
                .or(placer.stretched(
                        row.apply(Axles.of(Arrays.copyOf(truck, 2), code.shortSpacing)),
                        row.apply(Axles.of(new double[] {code.rearAxle})),
                        code.shortSpacing * units.metre(),
                        code.longSpacing * units.metre()))
                .or(placer.single(
                        row.apply(Axles.of(new double[] {code.tandemAxle, code.tandemAxle}, code.tandemSpacing))));
        Rule lane = uniform(site, code.lane);
        Rule pair = placer.pair(shortTruck, code.pairGap * units.metre());
        return lane.plus(vehicle.times(HL93_DYNAMIC))
                .or(lane.plus(pair.times(HL93_DYNAMIC)).times(HL93_PAIR_SHARE), Placer::isOverAPier);
    }

    private static Rule uniform(TrafficSite site, double load) {
        return site.placer()
                .uniform(load * site.units().kilonewton() / site.units().metre());
    }
}
