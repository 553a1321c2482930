package dev.bridgecable.structure;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Units;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One moving load, which an envelope places where it is worst. Immutable.
 *
 * <p>Uniform loads cover exactly the adverse parts of an influence line, and a concentrated load stands on its peak.
 * Vehicles are whole, may stand partly off the girder, and all head the worse way. Every argument is in the model's
 * units. The codes' own figures are in kN and m, so a bridge that carries them must state its {@link Units}.
 */
public final class MovingLoad {
    /** The most lanes of one load. */
    public static final int MOST_LANES = 100;

    private static final List<String> SCALES = List.of("reduction", "factor", "impact");

    /** The kinds of load. More may be added. */
    public enum Type {
        LANE("lane"),
        TRAIN("train"),
        CROWD("crowd"),
        HIGHWAY_I("highway-I"),
        HIGHWAY_II("highway-II"),
        QI_20("qi-20"),
        QI_CHAO_20("qi-chao-20"),
        GUA_120("gua-120"),
        LM1("lm1"),
        HL_93("hl-93");

        private final String word;

        Type(String word) {
            this.word = word;
        }

        /** Returns its word in files and messages. */
        public String word() {
            return word;
        }

        /** Returns whether it is one lane of a code, which {@link #withLanes} multiplies. */
        public boolean isLane() {
            return this == HIGHWAY_I || this == HIGHWAY_II || this == QI_20 || this == QI_CHAO_20 || this == HL_93;
        }
    }

    private final Type type;
    /** What the user gave, by its keys in files. */
    private final Map<String, Object> given;

    private final List<Carriageway> roads;

    private MovingLoad(Type type, Map<String, Object> given, List<Carriageway> roads) {
        for (String key : List.of("lanes", "width")) {
            if (given.containsKey(key) && !roads.isEmpty()) {
                throw Diagnostic.of("the carriageways take the place of {}. Remove one of the two.", key)
                        .about(key)
                        .invalid();
            }
        }
        this.type = type;
        this.given = given;
        this.roads = roads;
    }

    /** Returns a uniform load [force/length] with one concentrated force [force]; either may be zero. */
    public static MovingLoad lane(double load, double force) {
        return of(Type.LANE)
                .with("load", Require.notNegative("load", load, FORCE_PER_LENGTH))
                .with("force", Require.notNegative("force", force, FORCE));
    }

    /** Returns one vehicle alone on the bridge. */
    public static MovingLoad train(Axles vehicle) {
        return of(Type.TRAIN).with("vehicle", Objects.requireNonNull(vehicle, "vehicle"));
    }

    /** Returns any number of a vehicle; the gap [length] is the least distance from a last axle to the next first. */
    public static MovingLoad train(Axles vehicle, double gap) {
        return file(vehicle, gap);
    }

    /** Returns any number of a vehicle and at most one heavy one, which keeps its own gaps [length]. */
    public static MovingLoad train(Axles vehicle, double gap, Axles heavy, double gapAhead, double gapBehind) {
        MovingLoad file = file(vehicle, gap).with("heavy", Objects.requireNonNull(heavy, "heavy"));
        return Diagnostic.within(
                Place.key("heavy"),
                () -> file.with("gap_ahead", Require.notNegative("gap_ahead", gapAhead, LENGTH))
                        .with("gap_behind", Require.notNegative("gap_behind", gapBehind, LENGTH)));
    }

    /** Returns JTG D60's crowd on footways of this total width [length]. */
    public static MovingLoad crowd(double width) {
        return of(Type.CROWD).with("width", Require.positive("width", width, LENGTH));
    }

    /** Returns its crowd on a footbridge of this width [length], which is the same on any span. */
    public static MovingLoad footbridgeCrowd(double width) {
        return crowd(width).with("footbridge", true);
    }

    /** Returns one lane of JTG D60's class I (公路-I级), by the edition of 2004 or 2015. */
    public static MovingLoad highwayI(int edition) {
        return highway(Type.HIGHWAY_I, edition);
    }

    /** Returns one lane of JTG D60's class II (公路-II级), by the edition of 2004 or 2015. */
    public static MovingLoad highwayII(int edition) {
        return highway(Type.HIGHWAY_II, edition);
    }

    /** Returns one lane of JTJ 021-89's 汽-20. Its figures are unconfirmed, and the result says so. */
    public static MovingLoad qi20() {
        return of(Type.QI_20);
    }

    /** Returns one lane of JTJ 021-89's 汽-超20. Its figures are unconfirmed, and the result says so. */
    public static MovingLoad qiChao20() {
        return of(Type.QI_CHAO_20);
    }

    /** Returns JTJ 021-89's trailer 挂-120, alone on the bridge. Its figures are unconfirmed, and the result says so. */
    public static MovingLoad gua120() {
        return of(Type.GUA_120);
    }

    /**
     * Returns EN 1991-2's Load Model 1, with every α = 1, on a carriageway of this width [length], 3 m or more,
     * about the envelope's y.
     * It is written for loaded lengths up to 200 m, and the result warns on a longer girder.
     */
    public static MovingLoad lm1(double width) {
        return of(Type.LM1).with("width", Require.positive("width", width, LENGTH));
    }

    /** Returns the same on one carriageway or more. */
    public static MovingLoad lm1(Carriageway... carriageways) {
        return of(Type.LM1).withCarriageways(carriageways);
    }

    /** Returns one lane of AASHTO's HL-93 in its SI figures, with the dynamic allowance on its vehicles. */
    public static MovingLoad hl93() {
        return of(Type.HL_93);
    }

    /** Returns the same in its US figures: a truck of 8, 32 and 32 kip, and a lane of 0.64 kip/ft. */
    public static MovingLoad hl93Us() {
        return of(Type.HL_93).with("edition", "us");
    }

    /**
     * Multiplies a code's lane by a number of lanes, 1 to 100, and by that code's factors for lanes and long spans. All
     * stand at the envelope's y.
     */
    public MovingLoad withLanes(int count) {
        requireLanes("lanes");
        return with("lanes", Require.between("lanes", count, 1, MOST_LANES));
    }

    /**
     * Puts a code's lanes on carriageways, in place of {@link #withLanes}. For each result, the worst number of lanes
     * stands at its worst places across the deck. A model that is held in its plane takes them all at y = 0.
     */
    public MovingLoad withCarriageways(Carriageway... carriageways) {
        if (!takesCarriageways()) {
            throw Diagnostic.of("a load of type {} is not divided into lanes, so it stands at y.", type.word())
                    .about("carriageways")
                    .invalid();
        }
        Require.between("carriageways", carriageways.length, 1, MOST_LANES);
        List<Carriageway> sorted = Stream.of(carriageways)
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
        return new MovingLoad(type, given, sorted);
    }

    /** Replaces the code's factors for lanes and long spans by one number. */
    public MovingLoad withReduction(double value) {
        requireLanes("reduction");
        return with("reduction", Require.positive("reduction", value, NONE));
    }

    /** Sets a further factor; by default 1. On JTG's vehicles without {@link #withImpact}, it is taken to include that. */
    public MovingLoad withFactor(double value) {
        return with("factor", Require.positive("factor", value, NONE));
    }

    /**
     * Multiplies forces, but not movements, by {@code 1 + share}. Without it, JTG's vehicles on a structure have the share
     * that the code gives its first vertical frequency. LM1 and HL-93 have their own, and refuse it.
     */
    public MovingLoad withImpact(double share) {
        if (type == Type.LM1 || type == Type.HL_93) {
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

    /** Returns its kind. */
    public Type type() {
        return type;
    }

    /** Returns whether a code divides it into lanes. */
    public boolean takesCarriageways() {
        return type == Type.LM1 || type.isLane();
    }

    /** Returns its carriageways, by rising y. */
    public List<Carriageway> carriageways() {
        return roads;
    }

    /** Returns what was given under a key of files, such as {@code gap}: a number, a text, a flag or {@link Axles}. */
    public Optional<Object> given(String key) {
        return Optional.ofNullable(given.get(key));
    }

    /** Returns it in words. */
    public Phrase phrase() {
        Stream<Phrase> values = given.entrySet().stream()
                .filter(one -> !one.getKey().equals("lanes") && !SCALES.contains(one.getKey()))
                .map(one -> Phrase.of(", ", one.getKey(), " ", amount(one.getKey(), one.getValue())));
        int lanes = (Integer) given.getOrDefault("lanes", 1);
        Stream<Phrase> edges = roads.stream()
                .map(road -> Phrase.of(", from y = ", Amount.length(road.from()), " to ", Amount.length(road.to())));
        Stream<String> scales =
                SCALES.stream().filter(given::containsKey).map(key -> ", " + key + " " + given.get(key));
        return Phrase.of(
                type.word(),
                Phrase.joining("", values),
                !type.isLane() || !roads.isEmpty() ? "" : ", " + lanes + (lanes == 1 ? " lane" : " lanes"),
                Phrase.joining("", Stream.concat(edges, scales)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MovingLoad that
                && type == that.type
                && given.equals(that.given)
                && roads.equals(that.roads);
    }

    @Override
    public int hashCode() {
        return Objects.hash(type, given, roads);
    }

    @Override
    public String toString() {
        return phrase().toString();
    }

    private static MovingLoad of(Type type) {
        return new MovingLoad(type, Map.of(), List.of());
    }

    private static MovingLoad file(Axles vehicle, double gap) {
        if (vehicle.spacing().length == 0) {
            Require.positive("gap", gap, LENGTH);
        }
        return of(Type.TRAIN).with("vehicle", vehicle).with("gap", Require.notNegative("gap", gap, LENGTH));
    }

    private static MovingLoad highway(Type type, int edition) {
        if (edition != 2004 && edition != 2015) {
            throw Diagnostic.of("edition must be 2004 or 2015, but it is {}.", edition)
                    .about("edition", edition)
                    .invalid();
        }
        return of(type).with("edition", edition);
    }

    private MovingLoad with(String key, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(given);
        more.put(key, value);
        return new MovingLoad(type, more, roads);
    }

    private void requireLanes(String key) {
        if (!type.isLane()) {
            throw Diagnostic.of("a load of type {} has no lanes. Scale it with factor.", type.word())
                    .about(key)
                    .invalid();
        }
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
}
