package dev.bridgecable.tools.internal.yaml;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Limits;
import dev.bridgecable.tools.internal.input.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An entry that holds several values: a list, in which {@code 49@18} is 49 values of 18, or a column of a table. */
public final class Series {
    static final int MOST_VALUES = Limits.CABLE_NODES + 1;

    private static final Pattern RUN = Pattern.compile("(.{0,60}?)(\\d{1,6})\\.\\.\\1(\\d{1,6})");

    private final Entry entry;
    private final Owners owners;

    Series(Entry entry, Owners owners) {
        this.entry = entry;
        this.owners = owners;
    }

    public double[] quantities(Dimension dimension) {
        return quantitiesOr("", dimension);
    }

    /** Reads quantities, among which a word stands for NaN. So does an empty cell of a table. */
    public double[] quantitiesOr(String word, Dimension dimension) {
        if (entry.isMap()) {
            double[] values = entry.files().numbers(entry, owners, dimension, word);
            entry.log().read(entry.path(), dimension);
            entry.log()
                    .listed(
                            entry,
                            Arrays.stream(values)
                                    .<Object>mapToObj(value -> Double.isNaN(value) ? word : value)
                                    .toList());
            return values;
        }
        return typed(
                        text -> false,
                        (item, text) -> !word.isEmpty() && text.equalsIgnoreCase(word)
                                ? Double.NaN
                                : Scalars.quantity(item, text, dimension))
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /**
     * Reads words, in which {@code 5@light} is five of that value.
     *
     * @param whole says which texts are one value, though they have an @
     */
    public <T> List<T> words(Predicate<String> whole, BiFunction<Entry, String, T> reader) {
        return entry.isMap()
                ? fromTable().stream().map(word -> reader.apply(entry, word)).toList()
                : typed(whole, reader);
    }

    /** Reads names, among which {@code H1..H14} is a run of them, up or down. */
    public List<String> names() {
        if (entry.isMap()) {
            return fromTable();
        }
        List<String> names = new ArrayList<>();
        for (Entry item : items()) {
            Matcher run = RUN.matcher(item.text());
            if (run.matches()) {
                int first = Integer.parseInt(run.group(2));
                int last = Integer.parseInt(run.group(3));
                int digits = Math.min(run.group(2).length(), run.group(3).length());
                requireRoom(item, names.size() + Math.abs(last - first) + 1L);
                for (int i = 0; i <= Math.abs(last - first); i++) {
                    String number = String.valueOf(last < first ? first - i : first + i);
                    names.add(run.group(1) + "0".repeat(Math.max(0, digits - number.length())) + number);
                }
            } else {
                names.add(item.text());
            }
        }
        return names;
    }

    private <T> List<T> typed(Predicate<String> whole, BiFunction<Entry, String, T> reader) {
        List<T> values = new ArrayList<>();
        for (Entry item : items()) {
            String text = item.text();
            int at = whole.test(text) ? -1 : text.indexOf('@');
            long count =
                    at < 0 ? 1 : Scalars.wholeNumber(item, text.substring(0, at).strip());
            if (count < 1) {
                throw item.refuse(Refusal.quote(text) + " needs a count of 1 or more before the @.");
            }
            requireRoom(item, values.size() + count);
            values.addAll(Collections.nCopies(
                    (int) count, reader.apply(item, text.substring(at + 1).strip())));
        }
        return values;
    }

    private List<String> fromTable() {
        List<String> words = entry.files().words(entry, owners);
        entry.log().listed(entry, words);
        return words;
    }

    private List<Entry> items() {
        return entry.isList() ? entry.list() : List.of(entry);
    }

    private void requireRoom(Entry item, long total) {
        if (total > MOST_VALUES) {
            throw item.refuse(entry.name() + " has " + total + " values or more. The limit is " + Limits.CABLE_NODES
                    + " cable nodes.");
        }
    }
}
