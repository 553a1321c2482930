package dev.bridgecable.tools.internal.yaml;

import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.table.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The hangers or stays that a list is about. Where a table has their names, its rows go by those, so that it may be
 * sorted in any way and may hold other rows too.
 */
public final class Owners {
    /** For a list that goes by its order alone. */
    public static final Owners ANY = new Owners("", List.of(), "", -1);

    private static final Pattern PADDING = Pattern.compile("(?<![\\d.,])0+(?=\\d)|(?<=^\\d{1,9})[.,]00?$");

    private final String noun;
    private final List<String> names;
    private final String prefix;
    private final int values;

    private Owners(String noun, List<String> names, String prefix, int values) {
        this.noun = noun;
        this.names = names;
        this.prefix = prefix;
        this.values = values;
    }

    /**
     * For a known number of values.
     *
     * @param names none if they have none; with more values than names, the table's order must already be theirs
     */
    public static Owners of(String noun, List<String> names, int values) {
        return new Owners(noun, names, "", values);
    }

    /** For the list that settles how many there are, each named by a prefix and its number from 1. */
    public static Owners numbered(String noun, String prefix) {
        return new Owners(noun, List.of(), prefix, -1);
    }

    /** Returns their rows, or all the rows if the table has none of their names. */
    List<TableRow> pick(List<TableRow> rows, Entry list) {
        Map<String, List<TableRow>> byName = rows.stream().collect(Collectors.groupingBy(row -> key(row.name())));
        List<String> wanted = names;
        if (!prefix.isEmpty()) {
            Pattern numbered = Pattern.compile(Pattern.quote(key(prefix)) + "\\d+");
            long count =
                    byName.keySet().stream().filter(numbered.asMatchPredicate()).count();
            wanted = IntStream.rangeClosed(1, (int) count)
                    .mapToObj(number -> prefix + number)
                    .toList();
        }
        if (wanted.isEmpty()
                || (prefix.isEmpty() && wanted.stream().noneMatch(name -> byName.containsKey(key(name))))) {
            return rows;
        }
        List<TableRow> picked = new ArrayList<>();
        for (String name : wanted) {
            List<TableRow> found = byName.getOrDefault(key(name), List.of());
            if (found.size() != 1) {
                throw list.refuse("the table has " + (found.isEmpty() ? "no row" : found.size() + " rows") + " for "
                        + noun + " " + Refusal.shorten(name)
                        + ". Give each one row, or choose the rows with where, or with from and to.");
            }
            if (values > wanted.size()
                    && !picked.isEmpty()
                    && found.get(0).number() < picked.get(picked.size() - 1).number()) {
                throw list.refuse("the gaps go by the table's order, but its " + noun + " " + Refusal.shorten(name)
                        + " is out of order. Sort it from the left.");
            }
            picked.add(found.get(0));
        }
        return values > wanted.size() ? rows : picked;
    }

    /** One value in a table does not stand for all, as a typed one does: it is more likely a wrong choice of rows. */
    boolean take(int count) {
        return values < 0 ? count > 0 : count == values;
    }

    String need() {
        return values < 0 ? "" : ", where " + values + (values == 1 ? " is" : " are") + " needed";
    }

    /** Spreadsheets write H7 as h07 to sort it, and 2 as 2.0. */
    static String key(String name) {
        return PADDING.matcher(name.strip().toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
