package dev.bridgecable.tools.internal.input;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Units;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a number with an optional unit into the library's kN, m, kN/m², radians and °C. */
public final class Quantities {
    private static final Pattern NUMBER =
            Pattern.compile("([-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+)\\s*+(.*+)");
    private static final Pattern FACTOR = Pattern.compile("([\\p{L}°%]++)(?:\\^?(-?[1-4]))?");

    /** A hyphen joins two units, as in kip-ft, unless it is the sign of a power. */
    private static final Pattern TIMES = Pattern.compile("(?:[·⋅•*. ]|-(?!\\d))++");

    /** Within this and its inverse, a product of six quantities does not overflow. */
    private static final double LARGEST = 1e50;

    private static final int LONGEST_UNIT = 40;
    private static final double KIP = 4.4482216152605;
    private static final double TONNE_FORCE = Units.GRAVITY;
    private static final double INCH = 0.0254;

    /** A size in the library's units, and the powers of force, length, angle, temperature and frequency. */
    private record Unit(double size, int force, int length, int angle, int temperature, int frequency) {
        Unit times(Unit other, int power) {
            return new Unit(
                    power > 0 ? size * Math.pow(other.size, power) : size / Math.pow(other.size, -power),
                    force + power * other.force,
                    length + power * other.length,
                    angle + power * other.angle,
                    temperature + power * other.temperature,
                    frequency + power * other.frequency);
        }

        boolean measures(Unit other) {
            return force == other.force
                    && length == other.length
                    && angle == other.angle
                    && temperature == other.temperature
                    && frequency == other.frequency;
        }
    }

    /** The unit of a plain number of each dimension. */
    private static final Map<Dimension, Unit> PLAIN = Stream.of(Dimension.values())
            .collect(Collectors.toUnmodifiableMap(
                    dimension -> dimension,
                    dimension -> Objects.requireNonNull(unit(Units.KILONEWTON_METRE.symbol(dimension)))));

    private Quantities() {}

    /**
     * Reads text such as {@code 197 GPa}. A plain number is in the unit that {@link Units#KILONEWTON_METRE} shows.
     *
     * @throws InvalidInputException without a place, which the caller adds
     */
    public static double parse(String text, Dimension dimension) {
        Matcher parts = NUMBER.matcher(Notation.plain(text));
        if (!parts.matches()) {
            throw Diagnostic.of("{} is not a number.", Refusal.quote(text)).invalid();
        }
        if (parts.group(2).startsWith(",")) {
            throw Diagnostic.of(
                            "{} has a comma. Write a decimal point and no thousands separator.", Refusal.quote(text))
                    .invalid();
        }
        if (parts.group(2).matches("\\d{3}(?!\\d).*")) {
            throw Diagnostic.of("{} has a space in its number. Write no thousands separator.", Refusal.quote(text))
                    .invalid();
        }
        if (parts.group(2).matches("[xX×*] ?[\\d.].*")) {
            throw Diagnostic.of(
                            "{} is a product, which is not worked out. In a list, write 50 values of 18 as 50@18; write a"
                                    + " power of ten as 1.95e5.",
                            Refusal.quote(text))
                    .invalid();
        }
        double value = Double.parseDouble(parts.group(1)) * size(parts.group(2), dimension);
        if (value != 0 && !(Math.abs(value) <= LARGEST && Math.abs(value) >= 1 / LARGEST)) {
            throw Diagnostic.of(
                            "{} is so {} that results would overflow. Sizes from 1e-50 to 1e50 are taken.",
                            Refusal.quote(text),
                            Math.abs(value) < 1 ? "small" : "large")
                    .invalid();
        }
        return value;
    }

    /** Returns what one of a unit is in the library's units; an empty unit is the dimension's plain one. */
    public static double size(String unit, Dimension dimension) {
        String plain = Units.KILONEWTON_METRE.symbol(dimension);
        Unit wanted = Objects.requireNonNull(PLAIN.get(dimension));
        if (unit.isBlank()) {
            return wanted.size;
        }
        Unit given = unit(unit);
        if (given == null || !given.measures(wanted)) {
            throw Diagnostic.of(
                            "{} is {}. {}",
                            Refusal.quote(unit),
                            given == null ? "not a known unit" : "the wrong kind of unit here",
                            plain.isEmpty() ? "Give a plain number." : "Use " + plain + " or a unit of its kind.")
                    .invalid();
        }
        return given.size;
    }

    /** Returns whether a text is a unit of a dimension. */
    public static boolean isUnit(String text, Dimension dimension) {
        Unit given = text.isBlank() ? null : unit(text);
        return given != null && given.measures(Objects.requireNonNull(PLAIN.get(dimension)));
    }

    /** Returns whether a text is a unit of any dimension. */
    public static boolean isUnit(String text) {
        return !text.isBlank() && unit(text) != null;
    }

    private static @Nullable Unit unit(String text) {
        if (text.length() > LONGEST_UNIT) {
            return null;
        }
        String plain = plain(text);
        Unit unit = ofSymbols(plain);
        return unit != null ? unit : ofSymbols(UnitWords.abbreviated(plain));
    }

    private static String plain(String unit) {
        return Typography.plain(Normalizer.normalize(unit, Normalizer.Form.NFKC))
                .replace("Nm", "N m");
    }

    private static @Nullable Unit ofSymbols(String plain) {
        Unit unit = new Unit(1, 0, 0, 0, 0, 0);
        String[] sides = plain.split("/", -1);
        for (int side = 0; side < sides.length && !plain.isEmpty(); side++) {
            String factors = sides[side].strip();
            if (side == 0 && sides.length > 1 && (factors.isEmpty() || factors.equals("1"))) {
                continue;
            }
            for (String factor : TIMES.split(factors, -1)) {
                Matcher parts = FACTOR.matcher(factor);
                Unit named = parts.matches() ? named(parts.group(1)) : null;
                if (named == null) {
                    return null;
                }
                int power = parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2));
                unit = unit.times(named, side == 0 ? power : -power);
            }
        }
        return unit;
    }

    /** Any letter case will do, except where the case alone tells two units apart. */
    private static @Nullable Unit named(String symbol) {
        return switch (symbol) {
            case "C", "K" -> new Unit(1, 0, 0, 0, 1, 0);
            case "F" -> new Unit(5. / 9, 0, 0, 0, 1, 0);
            case "t" -> of(TONNE_FORCE, 1, 0);
            case "mHz" -> new Unit(1e-3, 0, 0, 0, 0, 1);
            case "mN", "mPa" -> null;
            default -> inAnyCase(symbol.toLowerCase(Locale.ROOT));
        };
    }

    private static @Nullable Unit inAnyCase(String symbol) {
        return switch (symbol) {
            case "%" -> new Unit(0.01, 0, 0, 0, 0, 0);
            case "m", "米" -> of(1, 0, 1);
            case "km" -> of(1e3, 0, 1);
            case "cm", "厘米" -> of(1e-2, 0, 1);
            case "mm", "毫米" -> of(1e-3, 0, 1);
            case "ft" -> of(0.3048, 0, 1);
            case "yd" -> of(0.9144, 0, 1);
            case "in" -> of(INCH, 0, 1);
            case "平方米" -> of(1, 0, 2);
            case "平方厘米" -> of(1e-4, 0, 2);
            case "平方毫米" -> of(1e-6, 0, 2);
            case "n", "牛" -> of(1e-3, 1, 0);
            case "decanewton" -> of(1e-2, 1, 0);
            case "kn", "千牛" -> of(1, 1, 0);
            case "myrianewton" -> of(10, 1, 0);
            case "mn" -> of(1e3, 1, 0);
            case "gn" -> of(1e6, 1, 0);
            case "kip", "kips" -> of(KIP, 1, 0);
            case "lbf", "lb", "lbs" -> of(KIP / 1e3, 1, 0);
            case "tf", "吨" -> of(TONNE_FORCE, 1, 0);
            case "kgf", "kg", "千克", "公斤" -> of(TONNE_FORCE / 1e3, 1, 0);
            case "klf" -> of(KIP / 0.3048, 1, -1);
            case "plf" -> of(KIP / 304.8, 1, -1);
            case "pa" -> of(1e-3, 1, -2);
            case "kpa" -> of(1, 1, -2);
            case "mpa", "兆帕" -> of(1e3, 1, -2);
            case "gpa" -> of(1e6, 1, -2);
            case "ksi" -> of(KIP / (INCH * INCH), 1, -2);
            case "psi" -> of(KIP / (1e3 * INCH * INCH), 1, -2);
            case "deg", "°", "度" -> new Unit(Math.PI / 180, 0, 0, 1, 0, 0);
            case "rad" -> new Unit(1, 0, 0, 1, 0, 0);
            case "°c", "degc" -> new Unit(1, 0, 0, 0, 1, 0);
            case "°f", "degf" -> new Unit(5. / 9, 0, 0, 0, 1, 0);
            case "hz", "赫兹" -> new Unit(1, 0, 0, 0, 0, 1);
            case "khz" -> new Unit(1e3, 0, 0, 0, 0, 1);
            case "cpm" -> new Unit(1. / 60, 0, 0, 0, 0, 1);
            case "radps" -> new Unit(0.5 / Math.PI, 0, 0, 0, 0, 1);
            default -> null;
        };
    }

    private static Unit of(double size, int force, int length) {
        return new Unit(size, force, length, 0, 0, 0);
    }
}
