package dev.bridgecable.drawing;

import java.util.List;

/**
 * One set of marks in a drawing.
 *
 * @param others the far ends of segments, or the upper edge of a band; otherwise the points again
 */
record Series(Mark mark, String label, Points points, Points others, boolean dashed, boolean heavy, boolean grey) {
    enum Mark {
        LINE,
        SEGMENTS,
        MARKERS,
        BARS,
        BAND
    }

    Series with(boolean isDashed, boolean isHeavy, boolean isGrey) {
        return new Series(mark, label, points, others, isDashed, isHeavy, isGrey);
    }

    Series labelled(String text) {
        return new Series(mark, text, points, others, dashed, heavy, grey);
    }

    List<Points> pointSets() {
        return mark == Mark.SEGMENTS || mark == Mark.BAND ? List.of(points, others) : List.of(points);
    }

    /** The far ends of segments are left out, as they are often only a sketch, such as a tower's foot. */
    List<Points> readable() {
        return mark == Mark.BAND ? List.of(points, others) : List.of(points);
    }

    /** Returns the SVG attributes that paint it. */
    String paint(String colour) {
        String dashes = dashed ? " stroke-dasharray=\"6 4\"" : "";
        String stroke = " stroke=\"" + colour + "\" stroke-width=\"";
        return switch (mark) {
            case LINE -> "fill=\"none\"" + stroke + (heavy ? "3.5" : "1.7") + "\"" + dashes;
            case SEGMENTS -> "fill=\"none\"" + stroke + (heavy ? "3.5" : "0.9") + "\"" + dashes;
            case MARKERS -> "fill=\"" + (dashed ? "#fff" : colour) + "\"" + stroke + (heavy ? "3" : "1.2") + "\"";
            case BARS -> "fill=\"" + colour + "\" fill-opacity=\"" + (dashed ? "0.4" : "0.85") + "\"";
            case BAND -> "fill=\"" + colour + "\" fill-opacity=\"0.18\"" + stroke + "1.2\"" + dashes;
        };
    }
}
