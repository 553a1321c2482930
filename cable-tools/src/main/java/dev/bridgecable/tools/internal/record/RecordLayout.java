package dev.bridgecable.tools.internal.record;

import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.table.DecimalMark;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a record's first lines show: where its samples start, its time and its channel, and its sample rate. */
final class RecordLayout {
    /** How many lines are looked at. */
    static final int HEAD = 1000;

    private static final Pattern TIME =
            Pattern.compile("(?iU)^(?:t|secs?|s|ms|zeit|temps)(?![\\p{L}\\d])|time|second|millis|micros|时间|时刻");
    private static final Pattern SAMPLE = Pattern.compile("[+-]?\\d+[.,]\\d[^\\s.,]*");
    private static final Pattern CAPTION = Pattern.compile("(?i)\\W*(?:headers?|columns?|fields?):?");
    /** The seconds since 1970 lie between this and twice it from 2004 to 2038. Their size shows their unit. */
    private static final double EPOCH = 0x1p30;
    /** Under one sample in 2 s nothing can be seen, so a longer step is in a smaller unit, or is a counter's. */
    private static final double LONGEST_STEP = 0.5;

    private final String file;
    private final List<List<String>> lines;
    private final List<List<String>> rows;

    final boolean decimalComma;

    /** The index of the first line of samples. */
    final int start;

    final int width;

    /** The samples' column. */
    final int channel;

    /** The sample rate that was given or is stated in the file, or NaN. */
    final double sampleRate;

    /** The time's column, or -1. */
    int time = -1;

    /** The seconds in its unit, or NaN for clock times. */
    double timeUnit = 1;

    /** Takes the first lines that are not blank. */
    RecordLayout(String file, List<List<String>> lines, RecordOptions options, @Nullable DecimalMark mark) {
        this.file = file;
        this.lines = lines;
        List<List<String>> late = lines.subList(lines.size() / 2, lines.size());
        decimalComma = mark == null ? hasDecimalCommas(late) : mark == DecimalMark.COMMA;
        List<String> kindsOfLines = lines.stream().map(this::kinds).toList();
        Map.Entry<String, Long> usual = kindsOfLines.stream()
                .skip(lines.size() / 2)
                .collect(Collectors.groupingBy(each -> each, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(kinds -> kinds.getKey().contains("n"))
                .max(Map.Entry.<String, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .orElseThrow(() -> Refusal.at(file, "no column of numbers was found. A record has one sample a line."));
        String kinds = usual.getKey();
        width = kinds.length();
        int first = kindsOfLines.indexOf(kinds);
        // A damaged first sample is not a heading.
        while (first > 0
                && lines.get(first - 1).size() == width
                && SAMPLE.matcher(lines.get(first - 1).get(0)).matches()) {
            first--;
        }
        start = first;
        rows = IntStream.range(0, lines.size())
                .filter(i -> kindsOfLines.get(i).equals(kinds))
                .mapToObj(lines::get)
                .toList();
        sampleRate = RecordLabels.sampleRate(file, lines.subList(0, start), options.sampleRate());
        List<Integer> times =
                columns(i -> kinds.charAt(i) == 'c' || (kinds.charAt(i) == 'n' && width > 1 && isTime(i)));
        List<Integer> signals = columns(i -> kinds.charAt(i) == 'n' && !times.contains(i));
        List<Integer> moving = signals.stream()
                .filter(i -> Arrays.stream(numbers(i)).distinct().count() > 1)
                .toList();
        channel = channel(options.channel().isEmpty() && !moving.isEmpty() ? moving : signals, options.channel());
        chooseTime(times, kinds);
    }

    /** Returns whether numbers rise as a time does. A few slips are let by, to be named with their line later. */
    static boolean countsUp(double[] numbers) {
        long falls = IntStream.range(1, numbers.length)
                .filter(i -> numbers[i] < numbers[i - 1])
                .count();
        long rises = IntStream.range(1, numbers.length)
                .filter(i -> numbers[i] > numbers[i - 1])
                .count();
        return rises > 0 && falls <= rises / 50 && numbers[numbers.length - 1] > numbers[0];
    }

    /** A comma is a decimal one unless a point follows one, or some number has only a point. */
    private static boolean hasDecimalCommas(List<List<String>> lines) {
        int votes = 0;
        for (List<String> line : lines) {
            for (String cell : line) {
                boolean number =
                        !Double.isNaN(RecordCells.number(cell, true)) || !Double.isNaN(RecordCells.number(cell, false));
                votes += number ? Integer.signum(cell.lastIndexOf(',') - cell.lastIndexOf('.')) : 0;
            }
        }
        return votes > 0;
    }

    /** Returns a letter for each cell: a number, a clock time, or other. */
    private String kinds(List<String> cells) {
        return cells.stream()
                .map(cell -> !Double.isNaN(RecordCells.number(cell, decimalComma))
                        ? "n"
                        : Double.isNaN(RecordCells.clock(cell)) ? "-" : "c")
                .collect(Collectors.joining());
    }

    private List<Integer> columns(Predicate<Integer> test) {
        return IntStream.range(0, width).boxed().filter(test).toList();
    }

    private double[] numbers(int column) {
        return rows.stream()
                .mapToDouble(row -> RecordCells.number(row.get(column), decimalComma))
                .toArray();
    }

    /** Returns the heading, with any row of units under it. */
    private String heading(int column) {
        // Campbell's loggers give the names on the second line of four.
        if (start == 4 && lines.get(0).get(0).equals("TOA5") && lines.get(1).size() >= width) {
            return lines.get(1).get(column);
        }
        List<String> parts = new ArrayList<>();
        for (int line = start - 1;
                line >= Math.max(0, start - 2) && lines.get(line).size() >= width;
                line--) {
            List<String> cells = lines.get(line);
            boolean captioned = cells.size() > width
                    && (cells.get(0).equals("#")
                            || CAPTION.matcher(cells.get(0)).matches());
            String text = cells.get(captioned ? column + 1 : column);
            parts.add(0, text);
            if (!text.matches("(?i)[(\\[].*|[mµμun]?s|sec|m?g|gal|m?V|[cm]?m/s.*|counts?|")) {
                break;
            }
        }
        return String.join(" ", parts).replaceFirst("^# ?", "").strip();
    }

    private boolean isTime(int column) {
        return countsUp(numbers(column))
                || (column == 0 && TIME.matcher(heading(column)).find());
    }

    private int channel(List<Integer> channels, String wanted) {
        if (wanted.isEmpty() && channels.size() == 1) {
            return channels.get(0);
        }
        String word = Pattern.quote(wanted);
        for (String pattern : List.of(
                word,
                word + "\\s*[(\\[].*",
                ".*(?<![\\p{L}\\d])" + word + "(?![\\p{L}\\d]).*",
                ".*\\p{L}" + word + "(?:\\s*[(\\[].*)?")) {
            // Units are left out of the looser matches, or channel 2 would be any heading with m/s2.
            List<Integer> named = channels.stream()
                    .filter(i -> !wanted.isEmpty()
                            && (pattern.equals(word)
                                            ? heading(i)
                                            : heading(i).replaceFirst("\\s*[(\\[].*|\\s+\\S*/.*", ""))
                                    .matches("(?iu)" + pattern))
                    .toList();
            if (named.size() == 1) {
                return named.get(0);
            }
        }
        if (wanted.matches("[1-9]\\d{0,4}") && Integer.parseInt(wanted) <= channels.size()) {
            return channels.get(Integer.parseInt(wanted) - 1);
        }
        String list = IntStream.range(0, Math.min(12, channels.size()))
                .mapToObj(i -> (i + 1)
                        + (heading(channels.get(i)).isEmpty() ? "" : " " + Refusal.quote(heading(channels.get(i)))))
                .collect(Collectors.joining(", "));
        throw Refusal.at(
                file,
                channels.isEmpty()
                        ? "every column of numbers counts up like a time, so none is an acceleration."
                        : (wanted.isEmpty()
                                        ? "it has " + channels.size() + " channels"
                                        : "it has no channel " + Refusal.quote(wanted))
                                + ". Give the channel that is square to the cable and in its plane, by heading or number: "
                                + list + ".");
    }

    /** Takes a column of seconds before a clock, which may be coarser. A counter is no time. */
    private void chooseTime(List<Integer> times, String kinds) {
        for (int column : times) {
            double unit = kinds.charAt(column) == 'n' ? unit(column) : Double.NaN;
            if (unit > 0 || (kinds.charAt(column) == 'c' && (time < 0 || standsStill(time)))) {
                time = column;
                timeUnit = unit;
            }
            if (unit > 0) {
                return;
            }
        }
        if (time < 0 && Double.isNaN(sampleRate)) {
            throw Refusal.at(
                    file + ", line 1",
                    "the sample rate is not known, as the file has no time "
                            + (times.isEmpty() ? "column" : "with a unit, such as 'time (ms)'")
                            + ". Give sample_rate.");
        }
    }

    /** A workbook's column of dates reads as midnight in every row. */
    private boolean standsStill(int column) {
        return rows.stream().map(row -> row.get(column)).distinct().count() == 1;
    }

    private double unit(int column) {
        double stated = RecordLabels.timeUnit(heading(column));
        if (stated > 0) {
            return stated;
        }
        double[] stamps = numbers(column);
        // Gaps are left out of the mean step.
        double[] steps = IntStream.range(1, stamps.length)
                .mapToDouble(i -> Math.abs(stamps[i] - stamps[i - 1]))
                .sorted()
                .toArray();
        double step =
                Arrays.stream(steps).limit(steps.length * 19L / 20).average().orElse(0);
        if (step < LONGEST_STEP) {
            return 1;
        }
        return Arrays.stream(new double[] {1e-3, 1e-6, 1e-9})
                .filter(unit -> Math.abs(step * unit * sampleRate - 1) < 0.3
                        || (stamps[0] * unit > EPOCH && stamps[0] * unit < 2 * EPOCH))
                .findFirst()
                .orElse(Double.NaN);
    }
}
