package dev.bridgecable.tools.internal.yaml;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.tools.internal.input.InputFolder;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.Typography;
import dev.bridgecable.tools.internal.table.DecimalMark;
import dev.bridgecable.tools.internal.table.ListColumn;
import dev.bridgecable.tools.internal.table.TableFile;
import dev.bridgecable.tools.internal.table.TableOptions;
import dev.bridgecable.tools.internal.table.TableRow;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the lists that a model takes from tables, as in {@code force: {file: hangers.xlsx, column: force}}. */
public final class ListFiles {
    private final InputFolder folder;
    private final Consumer<String> notes;
    private final Set<String> noted = new HashSet<>();

    /** Takes a listener for what is left out or assumed. */
    public ListFiles(InputFolder folder, Consumer<String> notes) {
        this.folder = folder;
        this.notes = notes;
    }

    /** With a word that stands for NaN, so does an empty cell. */
    double[] numbers(Entry list, Owners owners, Dimension dimension, String word) {
        ListColumn column = ListColumn.ofNumbers(heading(list), dimension, word);
        return rows(list, owners, column, !word.isEmpty()).stream()
                .mapToDouble(row -> row.has(column.column()) ? row.get(column.column()) : Double.NaN)
                .toArray();
    }

    List<String> words(Entry list, Owners owners) {
        ListColumn column = ListColumn.ofWords(heading(list));
        return rows(list, owners, column, false).stream()
                .map(row -> Typography.name(row.text(column.column())))
                .toList();
    }

    private static String heading(Entry list) {
        return list.get("column").text();
    }

    private List<TableRow> rows(Entry list, Owners owners, ListColumn column, boolean mayBeEmpty) {
        Map<ListColumn, String> filters = new LinkedHashMap<>();
        list.ifPresent(
                "where",
                where -> where.map()
                        .forEach((heading, value) -> filters.put(ListColumn.ofWords(heading), value.text())));
        List<TableRow> rows = new ArrayList<>(read(
                list,
                Stream.concat(Stream.of(column), filters.keySet().stream()).toList(),
                List.of()));
        Predicate<TableRow> filled = row -> row.has(column.column());
        filters.forEach((filter, value) -> {
            for (TableRow row : rows) {
                if (filled.test(row) && !row.has(filter.column())) {
                    throw list.refuse(row.place() + " has no " + Refusal.quote(filter.heading())
                            + " to choose it by. Fill in every row's.");
                }
            }
            rows.removeIf(row -> !Owners.key(row.text(filter.column())).equals(Owners.key(value)));
            if (rows.isEmpty()) {
                throw list.refuse("no row has " + Refusal.quote(value) + " under " + Refusal.quote(filter.heading())
                        + ". Check where.");
            }
        });
        List<TableRow> chosen =
                list.has("from") || list.has("to") ? range(list, rows, column) : owners.pick(rows, list);
        // A column of gaps is one longer or shorter than its neighbours, so empty cells at the ends are no fault.
        int first = 0;
        int end = chosen.size();
        while (!mayBeEmpty && first < end && !(filled.test(chosen.get(first)) && filled.test(chosen.get(end - 1)))) {
            if (filled.test(chosen.get(first))) {
                end--;
            } else {
                first++;
            }
        }
        List<TableRow> taken = chosen.subList(first, end);
        boolean fits = owners.take(taken.size());
        Optional<TableRow> empty = (fits ? taken : owners.take(chosen.size()) ? chosen : List.<TableRow>of())
                .stream().filter(filled.negate()).findFirst();
        if (empty.isPresent() && !mayBeEmpty) {
            throw list.refuse(
                    empty.get().place() + " has no " + Refusal.quote(column.heading()) + ". Fill in the cell.");
        }
        if (!fits) {
            throw list.refuse(list.name() + " gets " + taken.size() + (taken.size() == 1 ? " value" : " values")
                    + " from the table" + owners.need() + ". Choose its rows with where, or with from and to.");
        }
        return taken;
    }

    /** Returns the rows from one name to another, upward if the second comes first. */
    private static List<TableRow> range(Entry list, List<TableRow> rows, ListColumn column) {
        int from = list.find("from").map(name -> index(name, rows, column)).orElse(0);
        int to = list.find("to").map(name -> index(name, rows, column)).orElse(rows.size() - 1);
        return IntStream.rangeClosed(0, Math.abs(to - from))
                .mapToObj(i -> rows.get(to < from ? from - i : from + i))
                .toList();
    }

    private static int index(Entry name, List<TableRow> rows, ListColumn column) {
        String key = Owners.key(name.text());
        int[] found = IntStream.range(0, rows.size())
                .filter(i -> Stream.of(
                                rows.get(i).name(),
                                rows.get(i).text(column.column()),
                                "row " + rows.get(i).number())
                        .map(Owners::key)
                        .anyMatch(key::equals))
                .toArray();
        if (found.length != 1) {
            throw name.refuse("the table has " + (found.length == 0 ? "no row" : found.length + " rows") + " named "
                    + Refusal.quote(name.text()) + ". Give one row's name, or its number as in 'row 5'.");
        }
        return found[0];
    }

    /** Returns the rows of the table that an entry names, with the columns that it must have and those that it may. */
    List<TableRow> read(Entry list, List<ListColumn> required, List<ListColumn> optional) {
        String name = list.get("file").text();
        try {
            TableOptions options = new TableOptions(
                    list.find("sheet").map(Entry::text).orElse(null),
                    list.find("decimal")
                            .map(mark -> mark.choice(DecimalMark.class))
                            .orElse(null),
                    list.find("encoding")
                            .map(encoding -> TableOptions.charset(encoding.text()))
                            .orElse(null));
            try (TableFile file = new TableFile(folder.open(name), options, this::note)) {
                return required.get(0).read(file, required.subList(1, required.size()), optional, Series.MOST_VALUES);
            }
        } catch (InvalidInputException | UncheckedIOException | IOException e) {
            String cause = inKeys(String.valueOf(e.getMessage()));
            throw Refusal.at(
                    cause.startsWith(list.document().file() + ", ") ? "" : list.where() + ", " + list.name(), cause);
        }
    }

    private void note(String note) {
        if (noted.add(note)) {
            notes.accept(inKeys(note));
        }
    }

    /** The table reader's remedies name the commands' flags, which here are keys beside {@code file}. */
    private static String inKeys(String message) {
        return message.replaceAll("--(sheet|decimal|encoding)\\b", "$1:");
    }
}
