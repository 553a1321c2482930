package dev.bridgecable.drawing;

import dev.bridgecable.model.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** A drawing's texts beside points, and its rows of loads above the frame. */
record Annotations(List<Label> labels, List<Load> loads) {
    private static final int ROW = 34;
    private static final int LINE = 14;
    private static final String HALO = "stroke=\"#fff\" stroke-width=\"3\" paint-order=\"stroke\"";
    /** Where a label is tried: its side (0 is centred) and the drop of its baseline in pixels. */
    private static final int[][] PLACES = {{0, -9}, {0, 19}, {1, -7}, {-1, -7}, {1, 16}, {-1, 16}, {1, 4}, {-1, 4}};

    record Label(Function<Units, String> text, double x, double y) {}

    record Load(String label, double from, double to, boolean concentrated) {}

    private record Taken(double left, double right, double baseline) {
        boolean isInside(Viewport frame) {
            return frame.contains(left, baseline - 10) && frame.contains(right, baseline + 2);
        }

        int crossings(Ink ink) {
            return ink.within(left - 2, baseline - 9, right + 2, baseline);
        }

        boolean meets(Taken other) {
            return left < other.right + 4 && other.left < right + 4 && Math.abs(baseline - other.baseline) < LINE;
        }
    }

    Annotations {
        labels = List.copyOf(labels);
        loads = List.copyOf(loads);
    }

    double loadsHeight() {
        return ROW * cases().size();
    }

    void drawLoads(Svg svg, Viewport frame, Function<String, String> colours) {
        List<String> cases = cases();
        for (int row = 0; row < cases.size(); row++) {
            double base = frame.top() - 5 - ROW * (cases.size() - 1 - row);
            String label = cases.get(row);
            String colour = colours.apply(label);
            svg.path(Svg.segment(Viewport.LEFT, base, Viewport.LEFT + Viewport.WIDTH, base), "stroke=\"#c4c8cd\"", "");
            for (Load load : loads) {
                if (load.label().equals(label)) {
                    draw(svg, frame, load, base, colour);
                }
            }
            svg.text(Viewport.LEFT, base - 19, "start", Svg.shortened(label, 115), "fill=\"" + colour + "\"");
        }
    }

    /** Puts each label in the free place beside its point that the fewest lines cross. */
    void drawLabels(Svg svg, Viewport frame, Ink ink, Units units) {
        List<Taken> taken = new ArrayList<>();
        for (Label label : labels) {
            double x = frame.x(label.x());
            double y = frame.y(label.y());
            String text = Svg.shortened(label.text().apply(units), 60);
            double half = Svg.width(text) / 2;
            Arrays.stream(PLACES)
                    .map(place -> {
                        double centre = x + place[0] * (half + 6);
                        return new Taken(centre - half, centre + half, y + place[1]);
                    })
                    .filter(place -> frame.contains(x, y)
                            && place.isInside(frame)
                            && taken.stream().noneMatch(place::meets))
                    .min(Comparator.comparingInt(place -> place.crossings(ink)))
                    .ifPresent(place -> {
                        taken.add(place);
                        svg.text(place.left() + half, place.baseline(), "middle", text, HALO);
                    });
        }
    }

    private static void draw(Svg svg, Viewport frame, Load load, double base, String colour) {
        double x = frame.x(load.from());
        String hover = load.label() + "\n" + frame.readingX(load.from());
        if (load.concentrated()) {
            svg.path("M" + Svg.point(x, base) + "l-4.5-8h3.5v-8h2v8h3.5z", "fill=\"#202124\"", hover);
        } else {
            svg.path(
                    Svg.box(x, base - 8, frame.x(load.to()), base),
                    "fill=\"" + colour + "\" fill-opacity=\"0.4\" stroke=\"" + colour + "\"",
                    hover + " to " + frame.readingX(load.to()));
        }
    }

    private List<String> cases() {
        return loads.stream().map(Load::label).distinct().toList();
    }
}
