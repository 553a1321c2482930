package dev.bridgecable.drawing;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Turns series into SVG paths, leaving out what the eye could not tell apart. */
final class Marks {
    /** Up to this many segments or markers are all drawn. */
    private static final int FEW = 400;

    private final Viewport frame;
    private final Ink ink;

    Marks(Viewport frame, Ink ink) {
        this.frame = frame;
        this.ink = ink;
    }

    /** Returns the path of a series; bars take place {@code slot} of {@code slots} at each station. */
    String path(Series series, int slot, int slots) {
        return switch (series.mark()) {
            case LINE -> line(series.points(), 'M', false);
            case BAND -> band(series);
            case SEGMENTS, MARKERS -> separate(series);
            case BARS -> bars(series.points(), slot, slots);
        };
    }

    /** Adds targets for the highest and lowest point, and for at most about {@code most} others. */
    void hover(Svg svg, String label, Points points, int most, Set<List<Long>> taken) {
        int[] shown = IntStream.range(0, points.count())
                .filter(i -> frame.contains(frame.x(points.x(i)), frame.y(points.y(i))))
                .toArray();
        if (shown.length == 0) {
            return;
        }
        int lowest = shown[0];
        int highest = shown[0];
        for (int i : shown) {
            lowest = points.y(i) < points.y(lowest) ? i : lowest;
            highest = points.y(i) > points.y(highest) ? i : highest;
        }
        int stride = (shown.length + most - 1) / most;
        IntStream others =
                IntStream.iterate(0, k -> k < shown.length, k -> k + stride).map(k -> shown[k]);
        IntStream.concat(IntStream.of(lowest, highest, shown[shown.length - 1]), others)
                .forEach(i -> {
                    double x = frame.x(points.x(i));
                    double y = frame.y(points.y(i));
                    String name = points.name(i);
                    String heading = label.isEmpty() || name.isEmpty() ? label + name : label + ", " + name;
                    String words = (heading + "\n" + frame.reading(points.x(i), points.y(i))).strip();
                    if (!words.isEmpty() && taken.add(List.of(Math.round(x / 2), Math.round(y / 2)))) {
                        svg.hover(x, y, words);
                    }
                });
    }

    private String band(Series series) {
        String lower = line(series.points(), 'M', false);
        return lower.isEmpty() ? "" : lower + line(series.others(), 'L', true) + "Z";
    }

    /** Of each run of points in one column of pixels, keeps the first, lowest, highest and last. */
    private String line(Points points, char start, boolean backward) {
        int[] order = IntStream.range(0, points.count())
                .map(i -> backward ? points.count() - 1 - i : i)
                .filter(i -> isFinite(points, i))
                .toArray();
        double[] x = Arrays.stream(order).mapToDouble(i -> frame.x(points.x(i))).toArray();
        double[] y = Arrays.stream(order).mapToDouble(i -> frame.y(points.y(i))).toArray();
        StringBuilder path = new StringBuilder();
        int drawn = -1;
        int first = 0;
        while (first < x.length) {
            int last = first;
            int low = first;
            int high = first;
            while (last + 1 < x.length && Math.abs(x[last + 1] - x[first]) < 1) {
                last++;
                low = y[last] < y[low] ? last : low;
                high = y[last] > y[high] ? last : high;
            }
            for (int i : new int[] {first, Math.min(low, high), Math.max(low, high), last}) {
                if (drawn < 0 || Math.hypot(x[i] - x[drawn], y[i] - y[drawn]) > 0.3) {
                    path.append(drawn < 0 ? start : 'L').append(Svg.point(x[i], y[i]));
                    ink.add(x[Math.max(0, drawn)], y[Math.max(0, drawn)], x[i], y[i]);
                    drawn = i;
                }
            }
            first = last + 1;
        }
        return path.toString();
    }

    /** Draws one mark for each cell of a grid, which is coarser the more marks there are. */
    private String separate(Series series) {
        Points from = series.points();
        Points to = series.others();
        boolean markers = series.mark() == Series.Mark.MARKERS;
        double cell = from.count() <= FEW ? 0.1 : markers ? 5 : 3;
        Set<List<Long>> taken = new HashSet<>();
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < from.count(); i++) {
            double x0 = frame.x(from.x(i));
            double y0 = frame.y(from.y(i));
            double x1 = frame.x(to.x(i));
            double y1 = frame.y(to.y(i));
            double slant = Math.atan2(y1 - y0, x1 - x0);
            List<Long> key = List.of(
                    Math.round((x0 + x1) / 2 / cell),
                    Math.round((y0 + y1) / 2 / (markers ? cell : 4 * cell)),
                    Math.round(slant * 12 / cell));
            if (Double.isFinite(x0 + y0 + x1 + y1) && taken.add(key)) {
                path.append(markers ? Svg.dot(x0, y0) : Svg.segment(x0, y0, x1, y1));
                ink.add(x0, y0, x1, y1);
            }
        }
        return path.toString();
    }

    /** Bars in one column of pixels merge into the bar that covers them all. */
    private String bars(Points points, int slot, int slots) {
        double base = frame.y(0);
        TreeMap<Long, double[]> columns = new TreeMap<>();
        for (int i = 0; i < points.count(); i++) {
            if (isFinite(points, i)) {
                double[] reach =
                        columns.computeIfAbsent(Math.round(frame.x(points.x(i))), x -> new double[] {base, base});
                reach[0] = Math.min(reach[0], frame.y(points.y(i)));
                reach[1] = Math.max(reach[1], frame.y(points.y(i)));
            }
        }
        double pitch = 56;
        for (long x : columns.keySet()) {
            Long next = columns.higherKey(x);
            pitch = next == null ? pitch : Math.min(pitch, (double) (next - x));
        }
        double width = Math.max(1, 0.75 * pitch / slots);
        StringBuilder path = new StringBuilder();
        columns.forEach((x, reach) -> {
            double left = x + (slot - slots / 2.0) * width;
            path.append(Svg.box(left, reach[0], left + width, reach[1]));
        });
        return path.toString();
    }

    private boolean isFinite(Points points, int i) {
        return Double.isFinite(frame.x(points.x(i)) + frame.y(points.y(i)));
    }
}
