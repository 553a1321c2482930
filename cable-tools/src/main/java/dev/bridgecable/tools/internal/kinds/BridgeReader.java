package dev.bridgecable.tools.internal.kinds;

import dev.bridgecable.bridge.Bridge;
import dev.bridgecable.bridge.Sizes;
import dev.bridgecable.bridge.Wires;
import dev.bridgecable.erection.SetOut;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Units;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import dev.bridgecable.parts.Tower;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.Spelling;
import dev.bridgecable.tools.internal.yaml.Entry;
import dev.bridgecable.tools.internal.yaml.Owners;
import dev.bridgecable.tools.internal.yaml.Series;
import dev.bridgecable.verification.Combination;
import dev.bridgecable.verification.DesignBasis;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** Reads what a bridge of any kind has. Each kind's reader adds its supports and its cables. */
final class BridgeReader {
    /** The area [m²] with which a rope is first solved, while its count is not known. */
    private static final double FIRST_AREA = 0.005;

    private final Entry model;
    private final Map<String, Section> sections = new LinkedHashMap<>();

    /** Those of the sections whose count is to be found, and then what was found. */
    private final List<Wires> wires = new ArrayList<>();

    private Optional<Sizes> sizes = Optional.empty();

    BridgeReader(Entry model) {
        this.model = model;
        Entry table = model.get("sections");
        table.map().forEach((name, entry) -> sections.put(name, entry.guard(() -> readSection(name, entry))));
        table.map()
                .forEach((name, entry) -> entry.find("wires")
                        .filter(BridgeReader::isFound)
                        .ifPresent(own -> wires.add(
                                entry.guard(() -> new Wires(section(entry, name), wireArea(own), sizes(own))))));
        if (sections.isEmpty()) {
            throw table.refuse("sections is empty. Add one, such as 'main: {modulus: 200000, area: 0.2, weight: 16}'.");
        }
    }

    /** Fills a builder with the girder, the piers, the limits and the checks. */
    <B extends Bridge.Builder<B>> B fill(B bridge) {
        model.find("girder").ifPresent(girder -> bridge.girder(GirderReader.girder(girder, this)));
        model.ifPresent("balance", limits -> bridge.balance(GirderReader.balance(limits)));
        model.each("piers", (pier, number) -> upright(pier)).forEach(bridge::pier);
        model.ifNumber("friction", bridge::friction);
        if (DesignReader.isAsked(model)) {
            replaceSafety(bridge, DesignReader.basis(model));
        }
        model.ifPresent("safety", safety -> {
            safety.ifNumber("erection", bridge::erectionSafety);
            safety.ifNumber("cable", bridge::cableSafety);
            safety.ifNumber("hanger", bridge::hangerSafety);
        });
        return bridge.units(Units.KILONEWTON_METRE).zeroDisplacement(model.isSet("zero_displacement"));
    }

    /** A combination's limit on a rope takes the place of its default safety factor, which then only has to be 1. */
    private void replaceSafety(Bridge.Builder<?> bridge, DesignBasis basis) {
        if ((!model.has("spans") || basis.limits(Combination.Limit.CABLE))
                && (!model.has("fans") || basis.limits(Combination.Limit.STAY))) {
            bridge.cableSafety(1);
        }
        if (basis.limits(Combination.Limit.HANGER)) {
            bridge.hangerSafety(1);
        }
    }

    /** Returns a bridge with the counts of wires that were left to be found. */
    <B extends Bridge> B sized(B bridge, Class<B> kind) {
        if (wires.isEmpty()) {
            return bridge;
        }
        sizes = Optional.of(Sizes.find(
                bridge,
                solved -> StructureJobs.structure(solved, model),
                DesignReader.basis(model),
                wires.toArray(Wires[]::new)));
        return kind.cast(sizes.get().bridge());
    }

    Optional<Sizes> sizes() {
        return sizes;
    }

    /** Refuses a count that is to be found, where nothing can be sized. */
    void requireCounts() {
        wires.forEach(own -> {
            throw model.get("sections")
                    .get(own.section().name())
                    .get("wires")
                    .refuse("only a bridge's main cable, hangers and stays are sized. Give the count.");
        });
    }

    /** Reads a span of a main cable. */
    Span span(Entry entry) {
        return entry.guard(() -> {
            Span span = Span.of(section(entry.get("section")));
            span = entry.has("girder") ? span.withGirder(section(entry.get("girder"))) : span;
            span = entry.has("hangers") ? span.withHangers(hangers(entry.get("hangers"))) : span;
            return entry.has("control") ? control(span, entry.get("control")) : span;
        });
    }

    /** Reads a tower or a pier that has its own name and x. */
    Tower upright(Entry entry) {
        return tower(entry, Place.NOWHERE, entry.get("name").text(), entry.number("x"), () -> entry.number("top_z"));
    }

    /** Reads a tower that is a member, at an x: its legs, or a plain shaft up to a level. */
    Tower tower(Entry entry, Place place, String name, double x, DoubleSupplier topZ) {
        return entry.guard(() -> Diagnostic.within(place, () -> {
            Tower tower = entry.has("legs")
                    ? frame(entry, Tower.at(name, x))
                    : Tower.of(name, x, entry.number("base_z"), topZ.getAsDouble(), section(entry.get("section")))
                            .withTopX(entry.number("top_x", x));
            for (Entry beam : entry.list("cross_beams")) {
                tower = tower.withCrossBeam(beam.number("z"), section(beam.get("section")));
            }
            return GirderReader.springs(tower, entry, "foundation", Tower::withFoundation);
        }));
    }

    private Tower frame(Entry entry, Tower start) {
        Stream.of("base_z", "top_z", "top_x", "section").filter(entry::has).forEach(key -> {
            throw entry.get(key)
                    .refuse("a tower with legs has its shape from their points, so it takes no '" + key
                            + "'. Remove that.");
        });
        Tower tower = start;
        for (Tower.LegPoint point : entry.each(
                "legs",
                (leg, number) -> new Tower.LegPoint(
                        leg.number("z"), leg.number("y"), leg.number("dx"), section(leg.get("section"))))) {
            tower = tower.with(point);
        }
        return tower;
    }

    /** Returns the temperature of the free cable. */
    double freeCable() {
        return model.find("free_cable")
                .map(entry -> entry.number("temperature_change"))
                .orElse(0.0);
    }

    private static Section readSection(String name, Entry entry) {
        Section.Builder section = Section.builder().name(name).modulus(entry.number("modulus"));
        if (entry.has("unit_weight") && entry.has("weight")) {
            throw entry.get("unit_weight")
                    .refuse("a section has both weight and unit_weight, which gives the weight. Remove one.");
        }
        if (entry.find("wires").filter(BridgeReader::isFound).isPresent()
                && (!entry.has("unit_weight") || entry.has("bare_weight"))) {
            throw entry.refuse(
                    "a section whose count is found needs a unit_weight, and takes no weight or bare_weight: they follow its area.");
        }
        sized(section, entry)
                .weight(
                        entry.has("unit_weight")
                                ? Require.positive("unit_weight", entry.number("unit_weight"), Dimension.NONE)
                                        * area(entry)
                                : entry.number("weight"));
        entry.ifNumber("bare_weight", section::bareWeight);
        entry.ifNumber("thermal_expansion", section::thermalExpansion);
        entry.ifNumber("inertia", section::inertia);
        entry.ifNumber("strength", section::strength);
        entry.ifNumber("lateral_inertia", section::lateralInertia);
        entry.ifNumber("torsion_constant", section::torsionConstant);
        entry.ifNumber("shear_modulus", section::shearModulus);
        entry.ifNumber("gyration_radius", section::gyrationRadius);
        return section.build();
    }

    private static Section.Builder sized(Section.Builder section, Entry entry) {
        if (!entry.has("wires")) {
            return section.area(entry.number("area"));
        }
        Entry wires = entry.get("wires");
        if (entry.has("area")) {
            throw wires.refuse("a section has both area and wires, which give the area. Remove one.");
        }
        if (wires.has("area") == wires.has("diameter")) {
            throw wires.refuse("wires need one of diameter and area, and not both.");
        }
        if (wires.has("sizes") && !isFound(wires)) {
            throw wires.get("sizes").refuse("sizes are for 'count: found'. Remove one of the two.");
        }
        return wires.guard(() -> {
            int count = isFound(wires)
                    ? (int) Math.ceil(FIRST_AREA / wireArea(wires))
                    : wires.get("count").integer();
            return wires.has("area")
                    ? section.area(Require.positive("count", count, Dimension.NONE)
                            * wireArea(wires.only("a strand that is given by its area", "count", "area", "sizes")))
                    : section.wires(count, wires.number("diameter"), wires.number("voids"));
        });
    }

    private static boolean isFound(Entry wires) {
        return wires.get("count").text().equalsIgnoreCase("found");
    }

    private static double wireArea(Entry wires) {
        return wires.has("area")
                ? Require.positive("area", wires.number("area"), Dimension.AREA)
                : Math.PI / 4 * Math.pow(Require.positive("diameter", wires.number("diameter"), Dimension.LENGTH), 2);
    }

    private static List<Integer> sizes(Entry wires) {
        return wires.list("sizes").stream().map(Entry::integer).toList();
    }

    /** Returns a section's area, given as such or by its wires. */
    static double area(Entry entry) {
        return sized(Section.builder().modulus(1).weight(0), entry).build().area();
    }

    /** Returns the section that an entry names. */
    Section section(Entry name) {
        return section(name, name.text());
    }

    /** Returns the sections that an entry names: one, or a list in which {@code 5@light} is five of them. */
    List<Section> sections(Series names) {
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

    static SetOut setOut(Entry entry) {

        SetOut request = SetOut.at(entry.find("temperature_changes")
                        .map(list -> list.numbers())
                        .orElse(new double[] {0}))
                .withShop(entry.number("proof_load"), entry.number("shop_temperature_change"));
        for (Entry strand : entry.list("strands")) {
            request = request.withStrand(strand.get("name").text(), strand.number("offset"));
        }
        return request;
    }

    private Hangers hangers(Entry entry) {
        return entry.guard(() -> {
            List<String> names = HangerNames.read(entry);
            Owners gaps = names.isEmpty() ? Owners.ANY : Owners.of("hanger", names, names.size() + 1);
            Hangers hangers = Hangers.spaced(entry.get("spacing").numbers(gaps));
            hangers = entry.has("names") ? hangers.withNames(names) : hangers;
            hangers = with(hangers, entry, "force", Hangers::withForce);
            hangers = with(hangers, entry, "deck_load", Hangers::withDeckLoad);
            hangers = with(hangers, entry, "clamp_weight", Hangers::withClampWeight);
            hangers = with(hangers, entry, "deck_y", Hangers::withDeckY);
            hangers = with(hangers, entry, "deck_z", Hangers::withDeckZ);
            hangers = with(hangers, entry, "deck_depth", Hangers::withDeckDepth);
            hangers = with(hangers, entry, "fittings", Hangers::withFittings);
            return entry.has("section")
                    ? hangers.withSections(sections(entry.get("section").series(owners(hangers))))
                    : hangers;
        });
    }

    private static Owners owners(Hangers hangers) {
        return Owners.of("hanger", hangers.names(), hangers.count());
    }

    private static Hangers with(
            Hangers hangers, Entry entry, String key, BiFunction<Hangers, double[], Hangers> setter) {
        return entry.has(key) ? setter.apply(hangers, entry.get(key).numbers(owners(hangers))) : hangers;
    }

    private static Span control(Span span, Entry entry) {
        boolean point = entry.has("x") || entry.has("z");
        if (Stream.of("sag", "sag_ratio", "horizontal_force").filter(entry::has).count() != (point ? 0 : 1)) {
            throw entry.refuse("a control is exactly one of: sag, sag_ratio, x with z, or horizontal_force.");
        }
        return entry.guard(() -> {
            if (point) {
                return span.withPoint(entry.number("x"), entry.number("z"));
            }
            if (entry.has("sag")) {
                return span.withSag(entry.number("sag"));
            }
            return entry.has("sag_ratio")
                    ? span.withSagRatio(entry.get("sag_ratio").ratio())
                    : span.withHorizontalForce(entry.number("horizontal_force"));
        });
    }
}
