package dev.bridgecable.drawing;

import dev.bridgecable.internal.Letters;
import dev.bridgecable.model.Numbers;

/** SVG text under construction. Positions are in pixels, with y down. */
final class Svg {
    private final StringBuilder text = new StringBuilder();

    static String number(double pixels) {
        String fixed = Numbers.fixed(pixels, 1);
        return fixed.endsWith(".0") ? fixed.substring(0, fixed.length() - 2) : fixed;
    }

    static String point(double x, double y) {
        return number(x) + " " + number(y);
    }

    static String segment(double x0, double y0, double x1, double y1) {
        return "M" + point(x0, y0) + "L" + point(x1, y1);
    }

    static String box(double x0, double y0, double x1, double y1) {
        return "M" + point(x0, y0) + "H" + number(x1) + "V" + number(y1) + "H" + number(x0) + "Z";
    }

    static String dot(double x, double y) {
        return "M" + point(x - 3, y) + "a3 3 0 1 0 6 0a3 3 0 1 0-6 0";
    }

    /** Estimates the width of a text in the drawings' 12-pixel type. */
    static double width(String words) {
        return 6.7 * Letters.width(words);
    }

    /** Cuts a text to a number of characters. */
    static String shortened(String words, int most) {
        return words.length() <= most ? words : words.substring(0, most - 1) + "…";
    }

    void raw(String markup) {
        text.append(markup);
    }

    void path(CharSequence data, String paint, String hover) {
        if (!data.isEmpty()) {
            text.append("<path ").append(paint).append(" d=\"").append(data);
            text.append(hover.isEmpty() ? "\"/>\n" : "\">" + title(hover) + "</path>\n");
        }
    }

    void text(double x, double y, String anchor, String words, String attributes) {
        raw("<text x=\"" + number(x) + "\" y=\"" + number(y) + "\" text-anchor=\"" + anchor + "\""
                + (attributes.isEmpty() ? "" : " " + attributes) + ">" + Markup.escape(words) + "</text>\n");
    }

    /** Adds an unseen target that shows a text under the pointer. */
    void hover(double x, double y, String words) {
        raw("<circle cx=\"" + number(x) + "\" cy=\"" + number(y) + "\" r=\"5\">" + title(words) + "</circle>\n");
    }

    private static String title(String words) {
        return "<title>" + Markup.escape(words).replace("\n", "&#10;") + "</title>";
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
