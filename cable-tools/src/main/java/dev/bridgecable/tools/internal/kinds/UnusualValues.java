package dev.bridgecable.tools.internal.kinds;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Plausible;
import dev.bridgecable.model.Units;
import dev.bridgecable.tools.internal.input.UnitSlips;
import dev.bridgecable.tools.internal.yaml.Entry;
import dev.bridgecable.tools.internal.yaml.ModelKey;
import dev.bridgecable.tools.internal.yaml.Owners;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the values of a model file that no real bridge has, which are nearly always slips of a unit. It needs no solve,
 * so its findings can also explain one that failed. It passes over whatever the kind's reader will refuse.
 */
final class UnusualValues {

    private final Entry model;
    private final List<Diagnostic> found = new ArrayList<>();

    private UnusualValues(Entry model) {
        this.model = model;
    }

    static List<Diagnostic> of(Entry model) {
        UnusualValues values = new UnusualValues(model);
        values.sections();
        select(model, "cable").forEach(cable -> values.cable(cable, "cable"));
        model.forEach(entry -> entry.key()
                .filter(key -> !key.usual().isEmpty())
                .ifPresent(key ->
                        values.check(entry, key.usual().get(0), key.usual().get(1))));
        return values.found;
    }

    private void sections() {
        Set<String> cables = Stream.of("spans.*.section", "spans.*.hangers.section", "fans.*.section")
                .flatMap(path -> select(model, path))
                .flatMap(names -> readable(
                        () -> names.series(Owners.ANY).words(text -> !text.matches("\\d+ *@.*"), (item, name) -> name))
                        .stream())
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        select(model, "sections")
                .flatMap(table -> readable(table::map).stream())
                .forEach(table -> table.forEach((name, section) -> {
                    if (cables.contains(name)) {
                        cable(section, "section " + name);
                    } else {
                        select(section, "modulus")
                                .forEach(modulus ->
                                        check(modulus, Plausible.LEAST_BEAM_MODULUS, Plausible.GREATEST_MODULUS));
                    }
                }));
    }

    private void cable(Entry section, String label) {
        Stream.of(
                        readable(() -> UnitSlips.modulus(section.number("modulus"))),
                        readable(() -> weight(section, "weight").or(() -> weight(section, "bare_weight"))))
                .flatMap(Optional::stream)
                .flatMap(Optional::stream)
                .forEach(problem -> found.add(problem.at(new Place(label, section.path()))));
    }

    private static Optional<Diagnostic> weight(Entry section, String key) {
        return UnitSlips.weight(key, section.number(key, 0), BridgeReader.area(section));
    }

    /** The range is in the files' plain unit. */
    private void check(Entry entry, double least, double most) {
        ModelKey key = entry.key().orElseThrow();
        Dimension dimension = key.dimension().orElseThrow();
        double plain = 1 / Units.KILONEWTON_METRE.shown(1, dimension);
        readable(entry::number)
                .filter(value -> value < least * plain || value > most * plain)
                .ifPresent(value -> found.add(Diagnostic.of(
                                "{} is {}, far from any real bridge's ({} to {}). Check its unit.",
                                key.name(),
                                new Amount(value, dimension),
                                new Amount(least * plain, dimension),
                                new Amount(most * plain, dimension))
                        .about(key.name(), value)
                        .at(Place.key(entry.path()))));
    }

    private static Stream<Entry> select(Entry from, String path) {
        Stream<Entry> entries = Stream.of(from);
        for (String step : path.split("\\.", -1)) {
            entries = entries.flatMap(entry -> readable(() -> children(entry, step)).orElse(List.of()).stream());
        }
        return entries;
    }

    private static Collection<Entry> children(Entry entry, String step) {
        if (!step.equals("*")) {
            return entry.find(step).stream().toList();
        }
        return entry.isMap() ? entry.map().values() : entry.list();
    }

    private static <T> Optional<T> readable(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (InvalidInputException leftToTheReader) {
            return Optional.empty();
        }
    }
}
