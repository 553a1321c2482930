package dev.bridgecable.internal.traffic;

import dev.bridgecable.internal.Amount;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.internal.traffic.Placer.Rule;
import dev.bridgecable.traffic.Axles;
import dev.bridgecable.traffic.ModelUnits;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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

    // EN 1991-2, tables 4.1 and 4.2. The tandems of the first three lanes stand abreast.
    private static final double LM1_LANE_WIDTH = 3;
    private static final double LM1_TWO_LANES_FROM = 5.4;
    private static final double LM1_FIRST_LANE = 9;
    private static final double LM1_REST = 2.5;
    private static final List<Double> LM1_AXLES = List.of(300.0, 500.0, 600.0);
    private static final double LM1_SPACING = 1.2;

    /** The greatest loaded length for which LM1 is written. */
    private static final double LM1_LONGEST = 200;

    // AASHTO LRFD, article 3.6.1, in its SI figures.
    private static final double HL93_LANE = 9.3;
    private static final double HL93_DYNAMIC = 1.33;
    private static final double HL93_FRONT_AXLE = 35;
    private static final double HL93_REAR_AXLE = 145;
    private static final double HL93_SHORT = 4.3;
    private static final double HL93_LONG = 9;
    private static final Axles HL93_TANDEM = Axles.of(new double[] {110, 110}, 1.2);
    private static final double HL93_PAIR_GAP = 15;
    private static final double HL93_PAIR_SHARE = 0.9;
    private static final List<Double> LANES_AASHTO = List.of(1.2, 1.0, 0.85, 0.65);

    /** A figure that is linear in L between two limits, and constant beyond them. */
    private record Ramp(double shortSpan, double atShort, double longSpan, double atLong) {
        double at(double span) {
            return atShort + (atLong - atShort) * Math.max(0, Math.min(1, (span - shortSpan) / (longSpan - shortSpan)));
        }
    }

    private record Heavy(Axles vehicle, double gapAhead, double gapBehind) {}

    enum LaneFactors {
        JTG_2004,
        JTG_2015,
        AASHTO;

        /** Returns the factor for a number of lanes, times that for a long span. */
        double of(TrafficSite site, int lanes) {
            double across = byCount(this == AASHTO ? LANES_AASHTO : this == JTG_2004 ? LANES_2004 : LANES_2015, lanes);
            if (this == AASHTO || site.longestSpan() <= LONG_SPANS_OVER) {
                return across;
            }
            if (this == JTG_2004) {
                site.unconfirmed("the long-span factor, which is taken from JTG D60-2015 (reduction replaces it)");
            }
            return across
                    * new TreeMap<>(LONG_SPAN_FROM)
                            .floorEntry(site.longestSpan())
                            .getValue();
        }
    }

    private TrafficCodes() {}

    private static double byCount(List<Double> table, double count) {
        return table.get((int) Math.min(count, table.size()) - 1);
    }

    static Rule crowd(TrafficSite site, double width) {
        return uniform(
                site,
                CROWD_PRESSURE.at(site.longestSpan()) * width / site.units().metre());
    }

    static Rule highway(TrafficSite site, boolean of2004) {
        ModelUnits units = site.units();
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
        ModelUnits units = site.units();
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

    static Rule lm1(TrafficSite site, double width) {
        double metres = site.inMetres(width);
        if (metres < LM1_LANE_WIDTH) {
            throw Problem.of("width must hold one lane of 3 m, but it is {}.", Amount.length(width))
                    .about("width", width)
                    .invalid();
        }
        if (site.inMetres(site.girderLength()) > LM1_LONGEST) {
            site.warn(Problem.of(
                    "lm1 is written for loaded lengths up to 200 m, and this girder is {} long. Check what the"
                            + " National Annex or the project prescribes beyond that.",
                    Amount.length(site.girderLength())));
        }
        boolean twoNarrow = metres >= LM1_TWO_LANES_FROM && metres < 2 * LM1_LANE_WIDTH;
        double laneWidth = twoNarrow ? metres / 2 : LM1_LANE_WIDTH;
        double axle = byCount(LM1_AXLES, Math.floor(metres / laneWidth));
        Axles tandems = Axles.of(new double[] {axle, axle}, LM1_SPACING);
        return uniform(site, LM1_FIRST_LANE * laneWidth + LM1_REST * (metres - laneWidth))
                .plus(site.placer().single(new AxleRow(tandems, site.units(), false)));
    }

    static Rule hl93(TrafficSite site) {
        ModelUnits units = site.units();
        Placer placer = site.placer();
        double[] truck = {HL93_FRONT_AXLE, HL93_REAR_AXLE, HL93_REAR_AXLE};
        AxleRow shortTruck = new AxleRow(Axles.of(truck, HL93_SHORT, HL93_SHORT), units, true);
        Rule vehicle = placer.single(shortTruck)
                .or(placer.single(new AxleRow(Axles.of(truck, HL93_SHORT, HL93_LONG), units, true)))
                .or(placer.stretched(
                        new AxleRow(Axles.of(Arrays.copyOf(truck, 2), HL93_SHORT), units, true),
                        new AxleRow(Axles.of(new double[] {HL93_REAR_AXLE}), units, true),
                        HL93_SHORT * units.metre(),
                        HL93_LONG * units.metre()))
                .or(placer.single(new AxleRow(HL93_TANDEM, units, true)));
        Rule lane = uniform(site, HL93_LANE);
        Rule pair = placer.pair(shortTruck, HL93_PAIR_GAP * units.metre());
        return lane.plus(vehicle.times(HL93_DYNAMIC))
                .or(lane.plus(pair.times(HL93_DYNAMIC)).times(HL93_PAIR_SHARE), Placer::isOverAPier);
    }

    private static Rule uniform(TrafficSite site, double load) {
        return site.placer()
                .uniform(load * site.units().kilonewton() / site.units().metre());
    }
}
