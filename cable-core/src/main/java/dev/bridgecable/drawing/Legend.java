package dev.bridgecable.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives each label its colour, and lays the labels out in rows under the title. */
final class Legend {
    private static final int ROW = 18;
    private static final int MOST_ENTRIES = 24;
    private static final String GREY = "#80868b";
    /** The first five are from Okabe and Ito's set, which colour-blind readers can tell apart. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#5b3fa0", "#7a4b21", "#202124");

    private record Item(List<Series> series, String text, double x, int row) {}

    private final Map<String, String> colours = new LinkedHashMap<>();
    private final List<Item> items = new ArrayList<>();

    Legend(List<Series> all) {
        Map<String, List<Series>> byLabel = new LinkedHashMap<>();
        for (Series series : all) {
            colour(series);
            if (!series.label().isEmpty() && series.points().count() > 0) {
                byLabel.computeIfAbsent(series.label(), label -> new ArrayList<>())
                        .add(series);
            }
        }
        double x = Viewport.LEFT;
        int row = 0;
        for (List<Series> series : byLabel.values()) {
            boolean full = items.size() == MOST_ENTRIES;
            String text = full
                    ? "and " + (byLabel.size() - MOST_ENTRIES) + " more, named on hover"
                    : Svg.shortened(series.get(0).label(), 56);
            double width = 30 + Svg.width(text);
            if (x > Viewport.LEFT && x + width > Viewport.LEFT + Viewport.WIDTH) {
                x = Viewport.LEFT;
                row++;
            }
            items.add(new Item(full ? List.of() : series, text, x, row));
            x += width + 14;
            if (full) {
                break;
            }
        }
    }

    String colour(Series series) {
        return series.grey() ? GREY : colour(series.label());
    }

    String colour(String label) {
        String next = COLOURS.get(colours.size() % COLOURS.size());
        return colours.computeIfAbsent(label, key -> next);
    }

    double height() {
        return items.isEmpty() ? 0 : ROW * (items.get(items.size() - 1).row() + 1);
    }

    void draw(Svg svg, double top) {
        for (Item item : items) {
            double x = item.x();
            double y = top + ROW * item.row() + 7;
            List<Series.Mark> drawn = new ArrayList<>();
            for (Series series : item.series()) {
                Series.Mark mark = series.mark() == Series.Mark.SEGMENTS ? Series.Mark.LINE : series.mark();
                if (!drawn.contains(mark)) {
                    drawn.add(mark);
                    String sample = switch (mark) {
                        case LINE, SEGMENTS -> Svg.segment(x, y, x + 24, y);
                        case MARKERS -> Svg.dot(x + 12, y);
                        case BARS, BAND -> Svg.box(x + 4, y - 5, x + 22, y + 5);
                    };
                    svg.path(sample, series.paint(colour(series)), "");
                }
            }
            svg.text(x + 30, y + 4, "start", item.text(), "");
        }
    }
}
