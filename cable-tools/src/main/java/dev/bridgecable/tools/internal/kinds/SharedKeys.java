package dev.bridgecable.tools.internal.kinds;

import static dev.bridgecable.model.Dimension.AREA;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.INERTIA;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.PER_TEMPERATURE;
import static dev.bridgecable.model.Dimension.STRESS;
import static dev.bridgecable.model.Dimension.TEMPERATURE;

import dev.bridgecable.erection.SetOut;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.Spelling;
import dev.bridgecable.tools.internal.yaml.Entry;
import dev.bridgecable.tools.internal.yaml.Owners;
import dev.bridgecable.tools.internal.yaml.Series;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** Reads the keys that suspension and self-anchored models share. */
public final class SharedKeys {
    private final Map<String, Section> sections = new LinkedHashMap<>();

    /** Reads the model's {@code sections}. */
    public SharedKeys(Entry model) {
        Entry table = model.get("sections");
        table.map().forEach((name, entry) -> sections.put(name, entry.guard(() -> readSection(name, entry))));
        if (sections.isEmpty()) {
            throw table.refuse("sections is empty. Add one, such as 'main: {modulus: 200000, area: 0.2, weight: 16}'.");
        }
    }

    private static Section readSection(String name, Entry entry) {
        entry.allow(
                "modulus",
                "area",
                "wires",
                "weight",
                "bare_weight",
                "thermal_expansion",
                "strength",
                "inertia",
                "lateral_inertia",
                "torsion_constant",
                "shear_modulus",
                "gyration_radius");
        Section.Builder section =
                Section.builder().name(name).modulus(entry.get("modulus").quantity(STRESS));
        sized(section, entry).weight(entry.get("weight").quantity(FORCE_PER_LENGTH));
        entry.ifPresent("bare_weight", value -> section.bareWeight(value.quantity(FORCE_PER_LENGTH)));
        entry.ifPresent("thermal_expansion", value -> section.thermalExpansion(value.quantity(PER_TEMPERATURE)));
        entry.ifPresent("inertia", value -> section.inertia(value.quantity(INERTIA)));
        entry.ifPresent("strength", value -> section.strength(value.quantity(STRESS)));
        entry.ifPresent("lateral_inertia", value -> section.lateralInertia(value.quantity(INERTIA)));
        entry.ifPresent("torsion_constant", value -> section.torsionConstant(value.quantity(INERTIA)));
        entry.ifPresent("shear_modulus", value -> section.shearModulus(value.quantity(STRESS)));
        entry.ifPresent("gyration_radius", value -> section.gyrationRadius(value.quantity(LENGTH)));
        return section.build();
    }

    private static Section.Builder sized(Section.Builder section, Entry entry) {
        if (!entry.has("wires")) {
            return section.area(entry.get("area").quantity(AREA));
        }
        Entry wires = entry.get("wires").allow("count", "diameter", "voids");
        if (entry.has("area")) {
            throw wires.refuse("a section has both area and wires, which give the area. Remove one.");
        }
        return wires.guard(() -> section.wires(
                wires.get("count").integer(),
                wires.get("diameter").quantity(LENGTH),
                wires.quantity("voids", NONE, 0.2)));
    }

    /** Returns a section's area, given as such or by its wires. */
    static double area(Entry entry) {
        return sized(Section.builder().modulus(1).weight(0), entry).build().area();
    }

    /** Returns the section that an entry names. */
    public Section section(Entry name) {
        return section(name, name.text());
    }

    /** Returns the sections that an entry names: one, or a list in which {@code 5@light} is five of them. */
    public List<Section> sections(Series names) {
        return names.words(sections::containsKey, this::section);
    }

    private Section section(Entry entry, String name) {
        Section section = sections.get(name);
        if (section == null) {
            throw entry.refuse("there is no section " + Refusal.quote(name) + "."
                    + Spelling.suggestion(name, sections.keySet()) + " The sections are "
                    + Refusal.printable(String.join(", ", sections.keySet())) + ".");
        }
        return section;
    }

    /** Reads a span's {@code hangers}, after the caller has said which keys its kind allows. */
    public Hangers hangers(Entry entry) {
        return entry.guard(() -> {
            List<String> names = HangerNames.read(entry);
            Owners gaps = names.isEmpty() ? Owners.ANY : Owners.of("hanger", names, names.size() + 1);
            Hangers hangers = Hangers.spaced(entry.get("spacing").series(gaps).quantities(LENGTH));
            hangers = entry.has("names") ? hangers.withNames(names) : hangers;
            hangers = with(hangers, entry, "force", FORCE, Hangers::withForce);
            hangers = with(hangers, entry, "deck_load", FORCE_PER_LENGTH, Hangers::withDeckLoad);
            hangers = with(hangers, entry, "clamp_weight", FORCE, Hangers::withClampWeight);
            hangers = with(hangers, entry, "deck_y", LENGTH, Hangers::withDeckY);
            hangers = with(hangers, entry, "deck_z", LENGTH, Hangers::withDeckZ);
            hangers = with(hangers, entry, "deck_depth", LENGTH, Hangers::withDeckDepth);
            hangers = with(hangers, entry, "fittings", LENGTH, Hangers::withFittings);
            return entry.has("section") ? hangers.withSections(sections(each(entry.get("section"), hangers))) : hangers;
        });
    }

    private static Series each(Entry list, Hangers hangers) {
        return list.series(Owners.of("hanger", hangers.names(), hangers.count()));
    }

    private static Hangers with(
            Hangers hangers,
            Entry entry,
            String key,
            Dimension dimension,
            BiFunction<Hangers, double[], Hangers> setter) {
        return entry.has(key)
                ? setter.apply(hangers, each(entry.get(key), hangers).quantities(dimension))
                : hangers;
    }

    /** Reads a model's {@code safety}, if it has one. */
    public static void safety(Entry model, DoubleConsumer cable, DoubleConsumer hanger) {
        model.ifPresent("safety", safety -> {
            safety.allow("cable", "hanger");
            safety.ifPresent("cable", factor -> cable.accept(factor.quantity(NONE)));
            safety.ifPresent("hanger", factor -> hanger.accept(factor.quantity(NONE)));
        });
    }

    /** Reads a span's {@code control}, and sets it by the one of the span's four methods that fits. */
    public static <S> S control(
            Entry entry,
            DoubleFunction<S> withSag,
            DoubleFunction<S> withSagRatio,
            BiFunction<Double, Double, S> withPoint,
            DoubleFunction<S> withHorizontalForce) {
        entry.allow("sag", "sag_ratio", "x", "z", "horizontal_force");
        boolean point = entry.has("x") || entry.has("z");
        if (Stream.of("sag", "sag_ratio", "horizontal_force").filter(entry::has).count() != (point ? 0 : 1)) {
            throw entry.refuse("a control is exactly one of: sag, sag_ratio, x with z, or horizontal_force.");
        }
        return entry.guard(() -> {
            if (point) {
                return withPoint.apply(
                        entry.get("x").quantity(LENGTH), entry.get("z").quantity(LENGTH));
            }
            if (entry.has("sag")) {
                return withSag.apply(entry.get("sag").quantity(LENGTH));
            }
            return entry.has("sag_ratio")
                    ? withSagRatio.apply(entry.get("sag_ratio").ratio())
                    : withHorizontalForce.apply(entry.get("horizontal_force").quantity(FORCE));
        });
    }

    public static SetOut setOut(Entry entry) {
        
        SetOut request = SetOut.at(entry.find("temperature_changes")
                        .map(list -> list.quantities(TEMPERATURE))
                        .orElse(new double[] {0}))
                .withShop(
                        entry.quantity("proof_load", FORCE, 0),
                        entry.quantity("shop_temperature_change", TEMPERATURE, 0));
        for (Entry strand : entry.list("strands")) {
            request = request.withStrand(
                    strand.allow("name", "offset").get("name").text(),
                    strand.get("offset").quantity(LENGTH));
        }
        return request;
    }

    /** Reads a stage's weight, which is bare or finished. */
    public static boolean isFinished(Entry weight) {
        return weight.choice(List.of("bare", "finished"), word -> word).equals("finished");
    }
}
