package dev.bridgecable.tools.internal.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the engineer's ways of writing a number as ones that a parser knows. */
public final class Notation {
    private static final Pattern TIMES_TEN =
            Pattern.compile("([-+]?[\\d.,]++) ?[×xX*·⋅] ?10(?:\\^|\\*\\*)\\(?([-+]?\\d{1,3}+)\\)?(?![.,\\d])(.*+)");

    /** Kilometres, then three digits of metres. An American station, 12+34.56, is in feet and does not match. */
    private static final Pattern CHAINAGE =
            Pattern.compile("(?i)(?:(?:[A-Z]{0,2}K|CH\\.?) ?)?(\\d{1,5}+) ?\\+ ?(\\d{3}(?:[.,]\\d++)?)");

    private static final Pattern FEET_AND_INCHES = Pattern.compile(
            "(-?)(\\d{1,6}+)['′’] ?-? ?((?:1[01]|0?\\d)(?:\\.\\d++)?)(?:[ -](\\d\\d?)/(2|4|8|16|32|64))?(?:[\"″”]|'')");

    private Notation() {}

    /** Returns {@code 1.95×10⁵} as {@code 1.95e5} and {@code K5+380.000} as {@code 5380.000 m}, in plain characters. */
    public static String plain(String typed) {
        String text = Typography.plain(typed);
        Matcher feet = text.isEmpty() || "\"″”'".indexOf(text.charAt(text.length() - 1)) < 0
                ? null
                : FEET_AND_INCHES.matcher(text);
        if (feet != null && feet.matches()) {
            return inches(feet);
        }
        if (text.indexOf('+') > 0) {
            Matcher chainage = CHAINAGE.matcher(text);
            return chainage.matches() ? chainage.group(1) + chainage.group(2) + " m" : timesTen(text);
        }
        return text.contains("10") && !isDecimal(text) ? timesTen(text) : text;
    }

    /** The exponent keeps the point from being taken for a separator of thousands. */
    private static String inches(Matcher feet) {
        double fraction =
                feet.group(4) == null ? 0 : Double.parseDouble(feet.group(4)) / Double.parseDouble(feet.group(5));
        double inches = 12 * Double.parseDouble(feet.group(2)) + Double.parseDouble(feet.group(3)) + fraction;
        return feet.group(1) + Math.round(inches * 1e9) + "e-9 in";
    }

    /** Spares most cells the patterns. */
    private static boolean isDecimal(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ',' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    private static String timesTen(String text) {
        Matcher power = TIMES_TEN.matcher(Typography.carets(text));
        return power.matches() ? power.group(1) + "e" + power.group(2) + power.group(3) : text;
    }
}
