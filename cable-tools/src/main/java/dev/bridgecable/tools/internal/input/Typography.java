package dev.bridgecable.tools.internal.input;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Undoes what word processors, web pages and Chinese keyboards do to plain text. */
public final class Typography {
    private static final int FULL_WIDTH_OFFSET = 0xFEE0;
    private static final Pattern RAISED = Pattern.compile("10\\^?([⁺⁻]?[⁰¹²³⁴-⁹]++)");

    private Typography() {}

    /**
     * Returns the text with plain spaces, minus signs and full-width forms, stripped. Raised digits stay as they are:
     * Unicode's own folding would turn 10⁵ into 105.
     */
    public static String plain(String text) {
        if (isAscii(text)) {
            return text.strip();
        }
        StringBuilder plain = new StringBuilder(text.length());
        for (char c : spaces(text).toCharArray()) {
            if (c >= 0xFF01 && c <= 0xFF5E) {
                plain.append((char) (c - FULL_WIDTH_OFFSET));
            } else {
                plain.append(c == '−' || c == '–' ? '-' : c);
            }
        }
        return plain.toString().strip();
    }

    /** Returns 10⁻⁵ as 10^-5, and leaves other raised digits alone. */
    public static String carets(String text) {
        return isAscii(text)
                ? text
                : RAISED.matcher(text)
                        .replaceAll(power -> "10^" + plain(Normalizer.normalize(power.group(1), Normalizer.Form.NFKC)));
    }

    /** Returns a name as typed, but with plain spaces, stripped, and each accent joined to its letter. */
    public static String name(String text) {
        return isAscii(text) ? text.strip() : Normalizer.normalize(spaces(text).strip(), Normalizer.Form.NFC);
    }

    /** Returns the text with every kind of space made a plain one, and without those of no width. */
    public static String spaces(String text) {
        if (isAscii(text)) {
            return text;
        }
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != 0x200B && c != 0x2060 && c != 0xFEFF) {
                plain.append(Character.getType(c) == Character.SPACE_SEPARATOR ? ' ' : c);
            }
        }
        return plain.toString();
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }
}
