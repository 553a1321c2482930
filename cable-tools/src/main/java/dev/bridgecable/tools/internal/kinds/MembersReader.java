package dev.bridgecable.tools.internal.kinds;

import dev.bridgecable.bridge.Structure;
import dev.bridgecable.bridge.StructureBuilder;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Units;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Group;
import dev.bridgecable.report.Result;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.yaml.Entry;
import dev.bridgecable.tools.internal.yaml.Owners;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Reads a user's own nodes and members: a model of kind {@code structure}, or a bridge's {@code members}. */
final class MembersReader {
    private final BridgeReader shared;
    private final StructureBuilder builder;

    private MembersReader(Entry model, StructureBuilder builder) {
        shared = new BridgeReader(model);
        this.builder = builder;
    }

    static List<Result> solve(Entry model, SolveOptions options) {
        options.allow("structure");
        new BridgeReader(model).requireCounts();
        Structure structure = read(model, model, Structure.builder()).withUnits(Units.KILONEWTON_METRE);
        List<Result> results = new ArrayList<>(List.of(structure.finished()));
        StructureJobs.inService(results, model, () -> structure);
        return results;
    }

    /** Adds the lists that an entry of a model has. */
    static Structure read(Entry model, Entry lists, StructureBuilder builder) {
        MembersReader reader = new MembersReader(model, builder);
        Map<String, Consumer<Entry>> readers =
                Map.of("nodes", reader::node, "beams", reader::beam, "cables", reader::cable, "links", reader::link);
        for (String key : List.of("nodes", "beams", "cables", "links")) {
            Set<String> names = new HashSet<>();
            for (Entry item : lists.find(key).map(Entry::rows).orElse(List.of())) {
                if (!names.add(item.get("name").text())) {
                    throw item.refuse(
                            "the name " + Refusal.quote(item.get("name").text()) + " is repeated in " + key
                                    + ". Give each its own.");
                }
                Objects.requireNonNull(readers.get(key)).accept(item);
            }
        }
        lists.find("deck")
                .ifPresent(deck -> builder.deck(deck.series(Owners.ANY).names().toArray(String[]::new)));
        lists.find("remove").ifPresent(names -> names.series(Owners.ANY).names().forEach(builder::remove));
        return lists.guard(builder::build);
    }

    private void node(Entry entry) {
        String name = entry.get("name").text();
        Vector at = vector(entry.get("at"));
        builder.nodeOrAt(name, at.x(), at.y(), at.z());
        Freedom[] holds = holds(entry);
        if (Set.copyOf(List.of(holds)).size() == Freedom.values().length) {
            builder.fix(name);
        } else {
            builder.hold(name, holds);
        }
        GirderReader.springs(builder, entry, "stiffness", (same, freedom, stiffness) -> {
            if (List.of(holds).contains(freedom)) {
                throw Diagnostic.of(
                                "node {} is held in {}, so a spring there would do nothing. Remove one of the two.",
                                name,
                                Entry.word(freedom))
                        .invalid();
            }
            return same.spring(name, freedom, stiffness);
        });
        entry.ifNumber("weight", weight -> builder.weight(name, weight));
        entry.find("force")
                .map(MembersReader::vector)
                .ifPresent(force -> builder.force(name, force.x(), force.y(), force.z()));
    }

    private void beam(Entry entry) {
        String name = entry.get("name").text();
        String from = entry.get("from").text();
        String to = entry.get("to").text();
        Section section = shared.section(entry.get("section"));
        entry.find("part")
                .ifPresentOrElse(
                        part -> builder.beam(
                                name, from, to, section, part.choice(List.of(Group.GIRDER, Group.TOWER), Entry::word)),
                        () -> builder.beam(name, from, to, section));
        entry.find("up").map(MembersReader::vector).ifPresent(up -> builder.up(name, up.x(), up.y(), up.z()));
    }

    private void cable(Entry entry) {
        String name = entry.get("name").text();
        String from = entry.get("from").text();
        String to = entry.get("to").text();
        Section section = shared.section(entry.get("section"));
        if (entry.has("tension") == entry.has("unstressed_length")) {
            throw entry.refuse(
                    "cable " + Refusal.shorten(name) + " needs one of unstressed_length and tension, and not both.");
        }
        if (entry.has("tension")) {
            builder.tensionedCable(name, from, to, section, entry.number("tension"));
        } else {
            builder.cable(name, from, to, section, entry.number("unstressed_length"));
        }
    }

    private void link(Entry entry) {
        String name = entry.get("name").text();
        if (holds(entry).length == 0 && !entry.has("stiffness")) {
            throw entry.refuse("link " + Refusal.shorten(name) + " holds nothing. Give it holds or a stiffness.");
        }
        builder.link(name, entry.get("from").text(), entry.get("to").text(), holds(entry));
        GirderReader.springs(
                builder, entry, "stiffness", (same, freedom, stiffness) -> same.linkSpring(name, freedom, stiffness));
    }

    private static Freedom[] holds(Entry entry) {
        return entry.find("holds").map(GirderReader::freedoms).orElse(new Freedom[0]);
    }

    private static Vector vector(Entry list) {
        List<Entry> parts = list.list();
        if (parts.size() != 3) {
            throw list.refuse("this has " + parts.size() + " values. Give three, as [x, y, z].");
        }
        return new Vector(
                parts.get(0).number(), parts.get(1).number(), parts.get(2).number());
    }
}
