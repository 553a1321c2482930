package dev.bridgecable.drawing;

/** Keeps users' text as text in XML and HTML. */
public final class Markup {
    private Markup() {}

    /** Escapes a text for an element or a quoted attribute. Characters that XML forbids become spaces. */
    public static String escape(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.codePoints().forEach(letter -> {
            switch (letter) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case '\'' -> safe.append("&#39;");
                default -> safe.appendCodePoint(isAllowed(letter) ? letter : ' ');
            }
        });
        return safe.toString();
    }

    private static boolean isAllowed(int letter) {
        return letter == '\n'
                || letter == '\t'
                || !(Character.isISOControl(letter)
                        || Character.getType(letter) == Character.SURROGATE
                        || letter == 0xFFFE
                        || letter == 0xFFFF);
    }
}
