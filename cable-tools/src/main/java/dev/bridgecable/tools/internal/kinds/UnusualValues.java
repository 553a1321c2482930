package dev.bridgecable.tools.internal.kinds;

import static dev.bridgecable.model.Dimension.AREA;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.INERTIA;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.PER_TEMPERATURE;
import static dev.bridgecable.model.Dimension.STRESS;
import static dev.bridgecable.model.Dimension.TEMPERATURE;

import dev.bridgecable.internal.Moduli;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Units;
import dev.bridgecable.tools.internal.input.UnitSlips;
import dev.bridgecable.tools.internal.yaml.Entry;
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
    /** A range in the files' plain unit. A path's {@code *} is every entry of a mapping or a list. */
    private record Range(String path, Dimension dimension, double least, double most) {}

    private static final List<Range> RANGES = List.of(
            new Range("sections.*.strength", STRESS, 100, 10_000),
            new Range("sections.*.thermal_expansion", PER_TEMPERATURE, -1e-5, 4e-5),
            new Range("sections.*.area", AREA, 0, 500),
            new Range("sections.*.inertia", INERTIA, 0, 1e5),
            new Range("supports.*.saddle.radius", LENGTH, 0, 50),
            new Range("supports.*.saddle.pivot_distance", LENGTH, 0, 300),
            new Range("friction", NONE, 0.01, 0.8),
            new Range("free_cable.temperature_change", TEMPERATURE, -100, 100),
            new Range("stages.*.temperature_change", TEMPERATURE, -100, 100),
            new Range("stages.*.loads.*.share", NONE, 0, 5),
            new Range("stages.*.loads.*.deck_share", NONE, 0, 5),
            new Range("spans.*.hangers.deck_depth", LENGTH, 0, 30),
            new Range("as_built.spans.*.temperature_change", TEMPERATURE, -100, 100),
            new Range("as_built.supports.*.dx", LENGTH, -0.9, 0.9),
            new Range("as_built.supports.*.dz", LENGTH, -0.9, 0.9),
            new Range("set_out.temperature_changes.*", TEMPERATURE, -100, 100),
            new Range("set_out.shop_temperature_change", TEMPERATURE, -100, 100),
            new Range("jacking.max_stroke", LENGTH, 0, 10),
            new Range("jacking.max_tower_deflection", LENGTH, 0, 10),
            new Range("set_out.strands.*.offset", LENGTH, -2, 2),
            new Range("tolerances.cut_length", LENGTH, 0, 0.9),
            new Range("tolerances.tower_level", LENGTH, 0, 0.9),
            new Range("cable.area", AREA, 0, 10),
            new Range("cable.thermal_expansion", PER_TEMPERATURE, -1e-5, 4e-5),
            new Range("girder.area", AREA, 0, 500),
            new Range("girder.inertia", INERTIA, 0, 1e5),
            new Range("girder.thermal_expansion", PER_TEMPERATURE, 0, 4e-5),
            new Range("spans.*.area", AREA, 0, 500),
            new Range("spans.*.inertia", INERTIA, 0, 1e5),
            new Range("spans.*.sag", LENGTH, 0.3, 1000),
            new Range("fe_check.hanger_spacing", LENGTH, 0, 100),
            new Range("fe_check.hanger.area", AREA, 0, 1),
            new Range("fe_check.hanger.modulus", STRESS, Moduli.CABLE.least, Moduli.MOST));

    private static final Range BEAM_MODULUS = new Range("modulus", STRESS, Moduli.BEAM.least, Moduli.MOST);

    private final Entry model;
    private final List<Diagnostic> found = new ArrayList<>();

    private UnusualValues(Entry model) {
        this.model = model;
    }

    static List<Diagnostic> of(Entry model) {
        UnusualValues values = new UnusualValues(model);
        values.sections();
        select(model, "cable").forEach(cable -> values.cable(cable, "cable"));
        RANGES.forEach(range -> values.check(model, range));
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
                        check(section, BEAM_MODULUS);
                    }
                }));
    }

    private void cable(Entry section, String label) {
        Stream.of(
                        readable(() -> UnitSlips.modulus(section.get("modulus").quantity(STRESS))),
                        readable(() -> weight(section, "weight").or(() -> weight(section, "bare_weight"))))
                .flatMap(Optional::stream)
                .flatMap(Optional::stream)
                .forEach(problem -> found.add(problem.at(new Place(label, section.path()))));
    }

    private static Optional<Diagnostic> weight(Entry section, String key) {
        return UnitSlips.weight(key, section.quantity(key, FORCE_PER_LENGTH, 0), SharedKeys.area(section));
    }

    private void check(Entry from, Range range) {
        double plain = 1 / Units.KILONEWTON_METRE.shown(1, range.dimension);
        String named = range.path.replace(".*", "");
        String key = named.substring(named.lastIndexOf('.') + 1);
        select(from, range.path)
                .forEach(entry -> readable(() -> entry.quantity(range.dimension))
                        .ifPresent(value -> {
                            double shown = Units.KILONEWTON_METRE.shown(value, range.dimension);
                            if (shown < range.least || shown > range.most) {
                                found.add(Diagnostic.of(
                                                "{} is {}, far from any real bridge's ({} to {}). Check its unit.",
                                                key,
                                                new Amount(value, range.dimension),
                                                new Amount(range.least * plain, range.dimension),
                                                new Amount(range.most * plain, range.dimension))
                                        .about(key, value)
                                        .at(Place.key(entry.path())));
                            }
                        }));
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
