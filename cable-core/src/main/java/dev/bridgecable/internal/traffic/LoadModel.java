package dev.bridgecable.internal.traffic;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.Amount;
import dev.bridgecable.internal.Checks;
import dev.bridgecable.internal.Phrase;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.internal.traffic.Placer.Rule;
import dev.bridgecable.internal.traffic.TrafficCodes.LaneFactors;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.traffic.Axles;
import dev.bridgecable.traffic.MovingLoad;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one {@link MovingLoad}.
 *
 * @param given what the user gave for this type, by its keys in files
 */
public record LoadModel(LoadType type, Map<String, Object> given, int lanes, OptionalDouble reduction, double factor)
        implements MovingLoad {
    private static final int MOST_LANES = 100;

    public static LoadModel of(LoadType type) {
        return new LoadModel(type, Map.of(), 1, OptionalDouble.empty(), 1);
    }

    public static LoadModel file(Axles vehicle, double gap) {
        if (vehicle.spacing().length == 0) {
            Checks.positive("gap", gap, LENGTH);
        }
        return of(LoadType.TRAIN).with("vehicle", vehicle).with("gap", Checks.notNegative("gap", gap, LENGTH));
    }

    public static LoadModel highway(LoadType type, int edition) {
        if (edition != 2004 && edition != 2015) {
            throw Problem.of("edition must be 2004 or 2015, but it is {}.", edition)
                    .about("edition", edition)
                    .invalid();
        }
        return of(type).with("edition", edition);
    }

    public LoadModel with(String key, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(given);
        more.put(key, value);
        return new LoadModel(type, Collections.unmodifiableMap(more), lanes, reduction, factor);
    }

    @Override
    public MovingLoad withLanes(int count) {
        requireLanes("lanes");
        return new LoadModel(type, given, Checks.between("lanes", count, 1, MOST_LANES), reduction, factor);
    }

    @Override
    public MovingLoad withReduction(double value) {
        requireLanes("reduction");
        return new LoadModel(type, given, lanes, OptionalDouble.of(Checks.positive("reduction", value, NONE)), factor);
    }

    @Override
    public MovingLoad withFactor(double value) {
        return new LoadModel(type, given, lanes, reduction, Checks.positive("factor", value, NONE));
    }

    private void requireLanes(String key) {
        if (laneFactors() == null) {
            throw Problem.of("a load of type {} has no lanes. Scale it with factor.", type.word())
                    .about(key)
                    .invalid();
        }
    }

    Rule rule(TrafficSite site) {
        Rule one = switch (type) {
            case LANE -> site.placer().lane(number("load"), number("force"), number("force"));
            case TRAIN -> train(site.placer());
            case CROWD -> TrafficCodes.crowd(site, number("width"));
            case HIGHWAY_I -> TrafficCodes.highway(site, isOf2004());
            case HIGHWAY_II -> TrafficCodes.highway(site, isOf2004()).times(TrafficCodes.CLASS_II);
            case QI_20 -> TrafficCodes.qi20(site);
            case QI_CHAO_20 -> TrafficCodes.qiChao20(site);
            case GUA_120 -> TrafficCodes.gua120(site);
            case LM1 -> TrafficCodes.lm1(site, number("width"));
            case HL_93 -> TrafficCodes.hl93(site);
        };
        LaneFactors factors = laneFactors();
        return one.times(
                factors == null ? factor : factor * lanes * reduction.orElseGet(() -> factors.of(site, lanes)));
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

    private Phrase phrase() {
        Stream<Phrase> values = given.entrySet().stream()
                .map(one -> Phrase.of(", ", one.getKey(), " ", amount(one.getKey(), one.getValue())));
        return Phrase.of(
                type.word(),
                Phrase.joining("", values),
                (laneFactors() == null ? "" : ", " + lanes + (lanes == 1 ? " lane" : " lanes"))
                        + (reduction.isPresent() ? ", reduction " + reduction.getAsDouble() : "")
                        + (factor == 1 ? "" : ", factor " + factor));
    }
}
