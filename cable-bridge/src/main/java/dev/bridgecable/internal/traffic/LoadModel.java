package dev.bridgecable.internal.traffic;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.traffic.Placer.Rule;
import dev.bridgecable.internal.traffic.TrafficCodes.LaneFactors;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.model.Require;
import dev.bridgecable.traffic.Axles;
import dev.bridgecable.traffic.Carriageway;
import dev.bridgecable.traffic.MovingLoad;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one {@link MovingLoad}.
 *
 * @param given what the user gave, by its keys in files
 */
public record LoadModel(LoadType type, Map<String, Object> given, List<Carriageway> carriageways)
        implements MovingLoad {
    static final int MOST_LANES = 100;
    private static final List<String> SCALES = List.of("reduction", "factor", "impact");

    /** The share μ by which forces grow, with words on where it comes from. */
    record Impact(double share, Phrase source) {}

    public static LoadModel of(LoadType type) {
        return new LoadModel(type, Map.of(), List.of());
    }

    public static LoadModel file(Axles vehicle, double gap) {
        if (vehicle.spacing().length == 0) {
            Require.positive("gap", gap, LENGTH);
        }
        return of(LoadType.TRAIN).with("vehicle", vehicle).with("gap", Require.notNegative("gap", gap, LENGTH));
    }

    public static LoadModel highway(LoadType type, int edition) {
        if (edition != 2004 && edition != 2015) {
            throw Diagnostic.of("edition must be 2004 or 2015, but it is {}.", edition)
                    .about("edition", edition)
                    .invalid();
        }
        return of(type).with("edition", edition);
    }

    public LoadModel with(String key, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(given);
        more.put(key, value);
        return new LoadModel(type, Collections.unmodifiableMap(more), carriageways).checked();
    }

    @Override
    public MovingLoad withLanes(int count) {
        requireLanes("lanes");
        return with("lanes", Require.between("lanes", count, 1, MOST_LANES));
    }

    @Override
    public MovingLoad withCarriageways(Carriageway... roads) {
        if (!takesCarriageways()) {
            throw Diagnostic.of("a load of type {} is not divided into lanes, so it stands at y.", type.word())
                    .about("carriageways")
                    .invalid();
        }
        Require.between("carriageways", roads.length, 1, MOST_LANES);
        List<Carriageway> sorted = Stream.of(roads)
                .sorted(Comparator.comparingDouble(Carriageway::from))
                .toList();
        for (int i = 1; i < sorted.size(); i++) {
            if (sorted.get(i).from() < sorted.get(i - 1).to()) {
                throw Diagnostic.of(
                                "two carriageways overlap at y = {}. Check their edges.",
                                Amount.length(sorted.get(i).from()))
                        .about("carriageways")
                        .invalid();
            }
        }
        return new LoadModel(type, given, sorted).checked();
    }

    @Override
    public MovingLoad withReduction(double value) {
        requireLanes("reduction");
        return with("reduction", Require.positive("reduction", value, NONE));
    }

    @Override
    public MovingLoad withFactor(double value) {
        return with("factor", Require.positive("factor", value, NONE));
    }

    @Override
    public MovingLoad withImpact(double share) {
        if (type == LoadType.LM1 || type == LoadType.HL_93) {
            throw Diagnostic.of("a load of type {} has its impact in it already. Remove impact.", type.word())
                    .about("impact")
                    .invalid();
        }
        if (Require.notNegative("impact", share, NONE) >= 1) {
            throw Diagnostic.of("impact is μ, such as 0.05, and not 1 + μ. It must be under 1, but it is {}.", share)
                    .about("impact", share)
                    .invalid();
        }
        return with("impact", share);
    }

    public boolean takesCarriageways() {
        return type == LoadType.LM1 || laneFactors() != null;
    }

    private LoadModel checked() {
        for (String key : List.of("lanes", "width")) {
            if (given.containsKey(key) && !carriageways.isEmpty()) {
                throw Diagnostic.of("the carriageways take the place of {}. Remove one of the two.", key)
                        .about(key)
                        .invalid();
            }
        }
        return this;
    }

    private void requireLanes(String key) {
        if (laneFactors() == null) {
            throw Diagnostic.of("a load of type {} has no lanes. Scale it with factor.", type.word())
                    .about(key)
                    .invalid();
        }
    }

    double factor() {
        return number("factor", 1);
    }

    /** Returns the ways in which it may stand on a bridge, before its factor and its impact. */
    LaneChoices lanes(TrafficSite site) {
        return switch (type) {
            case LANE -> inLanes(site, site.placer().lane(number("load"), number("force"), number("force")));
            case TRAIN -> inLanes(site, train(site.placer()));
            case CROWD -> inLanes(site, TrafficCodes.crowd(site, number("width"), given.containsKey("footbridge")));
            case HIGHWAY_I -> inLanes(site, TrafficCodes.highway(site, isOf2004()));
            case HIGHWAY_II ->
                inLanes(site, TrafficCodes.highway(site, isOf2004()).times(TrafficCodes.CLASS_II));
            case QI_20 -> inLanes(site, TrafficCodes.qi20(site));
            case QI_CHAO_20 -> inLanes(site, TrafficCodes.qiChao20(site));
            case GUA_120 -> inLanes(site, TrafficCodes.gua120(site));
            case LM1 ->
                TrafficCodes.lm1(
                        site,
                        carriageways.isEmpty()
                                ? List.of(TrafficCodes.lm1Carriageway(site, number("width")))
                                : carriageways);
            case HL_93 -> inLanes(site, TrafficCodes.hl93(site, given.containsKey("edition")));
        };
    }

    /** On carriageways, any number of lanes may be loaded: some from one edge, and the rest from the other. */
    private LaneChoices inLanes(TrafficSite site, Rule lane) {
        LaneFactors code = laneFactors();
        if (code == null) {
            return LaneChoices.only(site.deck(), lane, 1);
        }
        double longSpan = given.containsKey("reduction") ? 1 : code.longSpan(site);
        IntToDoubleFunction reduction = lanes -> number("reduction", longSpan * code.across(lanes));
        if (carriageways.isEmpty()) {
            int lanes = (int) number("lanes", 1);
            return LaneChoices.only(site.deck(), lane, lanes * reduction.applyAsDouble(lanes));
        }
        List<LaneWidths.Slot> up = code.widths().slots(site, carriageways, 1);
        List<LaneWidths.Slot> down = code.widths().slots(site, carriageways, -1);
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
        if (given.containsKey("impact") || !type.hasJtgImpact()) {
            return new Impact(number("impact", 0), Phrase.of());
        }
        if (given.containsKey("factor")) {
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
        if (given.containsKey("heavy")) {
            return placer.train(
                    axles("vehicle"), number("gap"), axles("heavy"), number("gap_ahead"), number("gap_behind"));
        }
        return given.containsKey("gap")
                ? placer.train(axles("vehicle"), number("gap"))
                : placer.single(axles("vehicle"));
    }

    private @Nullable LaneFactors laneFactors() {
        return switch (type) {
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
        return ((Number) Objects.requireNonNull(given.get(key))).doubleValue();
    }

    private double number(String key, double otherwise) {
        return given.containsKey(key) ? number(key) : otherwise;
    }

    private AxleRow axles(String key) {
        return new AxleRow((Axles) Objects.requireNonNull(given.get(key)));
    }

    @Override
    public String toString() {
        return phrase().toString();
    }

    /** Returns some loads in words. */
    public static Phrase phrase(List<MovingLoad> loads) {
        return Phrase.joining("; ", loads.stream().map(load -> ((LoadModel) load).phrase()));
    }

    private static Object amount(String key, Object value) {
        if (value instanceof Axles axles) {
            Phrase forces = list(axles.forces(), FORCE);
            return axles.spacing().length == 0 ? forces : Phrase.of(forces, " at ", list(axles.spacing(), LENGTH));
        }
        Dimension dimension = key.equals("load") ? FORCE_PER_LENGTH : key.equals("force") ? FORCE : LENGTH;
        return value instanceof Double number ? new Amount(number, dimension) : value;
    }

    private static Phrase list(double[] values, Dimension dimension) {
        return Phrase.of(
                "[", Phrase.joining(", ", Arrays.stream(values).mapToObj(value -> new Amount(value, dimension))), "]");
    }

    Phrase phrase() {
        Stream<Phrase> values = given.entrySet().stream()
                .filter(one -> !one.getKey().equals("lanes") && !SCALES.contains(one.getKey()))
                .map(one -> Phrase.of(", ", one.getKey(), " ", amount(one.getKey(), one.getValue())));
        int lanes = (int) number("lanes", 1);
        Stream<Phrase> roads = carriageways.stream()
                .map(road -> Phrase.of(", from y = ", Amount.length(road.from()), " to ", Amount.length(road.to())));
        Stream<String> scales = SCALES.stream().filter(given::containsKey).map(key -> ", " + key + " " + number(key));
        return Phrase.of(
                type.word(),
                Phrase.joining("", values),
                laneFactors() == null || !carriageways.isEmpty()
                        ? ""
                        : ", " + lanes + (lanes == 1 ? " lane" : " lanes"),
                Phrase.joining("", Stream.concat(roads, scales)));
    }
}
