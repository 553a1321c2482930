package dev.bridgecable.verification;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.traffic.Weights;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Factors on a bridge's actions, with the limits that the result must keep. The finished state's forces are factored, never its weights.
 *
 * <pre>{@code
 * Combination.named("ULS").withDead(1.35, 1).withAction("traffic", 1.35).withLimit(Combination.Limit.STAY, 1 / 1.5)
 * }</pre>
 *
 * @param dead the factors on the dead load's part, of which the worse counts
 * @param imbalance a share of the girder's weight, added or taken away wherever that is worse
 */
public record Combination(
        String name, List<Double> dead, double imbalance, Map<String, Factor> actions, Map<Limit, Double> limits) {
    /** The factors on one action. {@code uniform} is on LM1's uniform load and on a crowd, and {@code tandem} on all else. */
    public record Factor(double tandem, double uniform) {
        /** Refuses one that is negative. */
        public Factor {
            Require.notNegative("factor", tandem, NONE);
            Require.notNegative("uniform", uniform, NONE);
        }

        /** Returns one factor for all. */
        public static Factor of(double factor) {
            return new Factor(factor, factor);
        }

        Weights weights() {
            return tandem == uniform ? Weights.EVEN : new Weights(tandem, uniform);
        }

        /** Returns what multiplies a change that was found under its weights. */
        double scale() {
            return tandem == uniform ? tandem : 1;
        }

        @Override
        public String toString() {
            return Numbers.significant(tandem, 6)
                    + (tandem == uniform ? "" : " (uniform " + Numbers.significant(uniform, 6) + ")");
        }
    }

    /** What a combination can limit. More may be added. */
    public enum Limit {
        /** The share of its breaking force that a main cable, or a cable of your own, may use. */
        CABLE,
        /** The same for a hanger. */
        HANGER,
        /** The same for a stay. */
        STAY,
        /** The least safety against slip in a saddle. */
        SLIP,
        /** The least reaction [force], of one of a pair where there is one. */
        UPLIFT,
        /** The greatest rise plus the greatest sag between two bearings under unfactored traffic, over their distance. */
        DEFLECTION;

        /** Returns its key in files. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** Returns whether it is a share of a rope's breaking force. */
        public boolean isOfRopes() {
            return this == CABLE || this == HANGER || this == STAY;
        }
    }

    /** Refuses a factor or a limit that makes no sense. */
    public Combination {
        Objects.requireNonNull(name, "name");
        Require.between("dead", dead.size(), 1, 2);
        dead = dead.stream()
                .map(factor -> Require.positive("dead", factor, NONE))
                .toList();
        Require.notNegative("imbalance", imbalance, NONE);
        actions = Collections.unmodifiableMap(new LinkedHashMap<>(actions));
        limits = Collections.unmodifiableMap(new TreeMap<>(limits));
        limits.forEach((limit, value) -> Diagnostic.within(
                Place.key("limits"),
                () -> limit == Limit.UPLIFT
                        ? Require.finite(limit.key(), value)
                        : limit.isOfRopes() ? share(limit.key(), value) : Require.positive(limit.key(), value, NONE)));
    }

    /** Starts one of the dead load alone, with no limit. */
    public static Combination named(String name) {
        return new Combination(name, List.of(1.0), 0, Map.of(), Map.of());
    }

    /** Sets the two factors on the dead load's part. */
    public Combination withDead(double unfavourable, double favourable) {
        return new Combination(name, List.of(unfavourable, favourable), imbalance, actions, limits);
    }

    /** Sets the share of the girder's weight that may be missing or extra. */
    public Combination withImbalance(double share) {
        return new Combination(name, dead, share, actions, limits);
    }

    /** Adds an action. */
    public Combination withAction(String action, double factor) {
        return withAction(action, Factor.of(factor));
    }

    /** The same, with two factors. */
    public Combination withAction(String action, Factor factor) {
        Map<String, Factor> more = new LinkedHashMap<>(actions);
        more.put(action, factor);
        return new Combination(name, dead, imbalance, more, limits);
    }

    /** Sets a limit. */
    public Combination withLimit(Limit limit, double value) {
        Map<Limit, Double> more = new TreeMap<>(limits);
        more.put(limit, value);
        return new Combination(name, dead, imbalance, actions, more);
    }

    /** Returns whether it raises any load, and so is no state of service. */
    public boolean isUltimate() {
        return Collections.max(dead) > 1
                || actions.values().stream().anyMatch(factor -> Math.max(factor.tandem, factor.uniform) > 1);
    }

    /** Returns the greatest ({@code sign = 1}) or the least ({@code -1}) total of a result, from its finished value and each action's worst change that way. */
    public double total(double finished, int sign, Map<String, Double> changes) {
        return deadFactor(finished, sign) * finished
                + actions.entrySet().stream()
                        .mapToDouble(action -> action.getValue().tandem
                                * sign
                                * Math.max(0, sign * changes.getOrDefault(action.getKey(), 0.0)))
                        .sum();
    }

    double deadFactor(double finished, int sign) {
        return sign * finished >= 0 ? Collections.max(dead) : Collections.min(dead);
    }

    static double share(String key, double value) {
        if (Require.positive(key, value, NONE) > 1) {
            throw Diagnostic.of(
                            "{} is a share of the breaking force, such as 0.45, but it is {}. For a safety factor, give its inverse.",
                            key,
                            value)
                    .about(key, value)
                    .invalid();
        }
        return value;
    }
}
