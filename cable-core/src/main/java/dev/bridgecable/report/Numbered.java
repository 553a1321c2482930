package dev.bridgecable.report;

import dev.bridgecable.internal.ComputedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * One row of a table: an item of one of several groups, such as a span's hanger.
 *
 * @param group counted from 0
 * @param index within the group, from 0
 */
public record Numbered<T>(int group, int index, T item) {
    /** Returns the items of all groups as one list, which makes each row only when it is read. */
    public static <G, T> List<Numbered<T>> flatten(List<G> groups, Function<G, List<T>> itemsOf) {
        List<List<T>> items = groups.stream().map(itemsOf).toList();
        TreeMap<Integer, Integer> groupAt = new TreeMap<>();
        int count = 0;
        for (int group = 0; group < items.size(); group++) {
            groupAt.put(count, group);
            count += items.get(group).size();
        }
        return new ComputedList<>(count, row -> {
            Map.Entry<Integer, Integer> start = Objects.requireNonNull(groupAt.floorEntry(row));
            int index = row - start.getKey();
            return new Numbered<>(
                    start.getValue(), index, items.get(start.getValue()).get(index));
        });
    }

    public int groupNumber() {
        return group + 1;
    }

    public int number() {
        return index + 1;
    }
}
