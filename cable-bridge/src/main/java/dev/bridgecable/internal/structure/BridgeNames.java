package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Member;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.internal.fe.element.Spring;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.structure.BridgeParts.SpanPart;
import dev.bridgecable.internal.structure.BridgeParts.TowerPart;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a bridge's parts by the names and numbers that its results show, or refuses with those that it has. Immutable. */
public final class BridgeNames {
    private final BridgeMesh bridge;
    /** By a stay's name, and by a hanger's in full and by its own, which two spans may share. */
    private final Map<String, List<RopePart>> ropes = new LinkedHashMap<>();

    BridgeNames(BridgeMesh bridge) {
        this.bridge = bridge;
        bridge.ropes()
                .forEach(rope -> Stream.of(rope.name(), rope.mark())
                        .distinct()
                        .filter(name -> !name.isEmpty())
                        .forEach(name -> ropes.computeIfAbsent(name, unused -> new ArrayList<>())
                                .add(rope)));
    }

    /** Counts from 1. */
    public SpanPart span(int number) {
        return numbered("span", "main cable", bridge.spans(), number);
    }

    public RopePart hanger(int span, int number) {
        return numbered("hanger", "hanger in that span", span(span).hangers(), number);
    }

    /** Returns the hanger or the stay of a name; the noun says which was asked for. */
    public RopePart rope(String noun, String name) {
        List<RopePart> found = ropes.get(name);
        if (found == null) {
            return noun.equals("stay")
                    ? named(noun, noun, bridge.stays(), RopePart::name, name)
                    : named(
                            noun,
                            "named hanger",
                            bridge.ropes().stream()
                                    .filter(rope -> !rope.mark().isEmpty())
                                    .toList(),
                            RopePart::mark,
                            name);
        }
        if (found.size() > 1) {
            throw Diagnostic.of(
                            "'{}' is the name of {} ropes. Give it in full, as in '{}'.",
                            name,
                            found.size(),
                            found.get(0).name())
                    .about(noun)
                    .invalid();
        }
        return found.get(0);
    }

    public TowerPart tower(String name) {
        return named("tower", "tower with a section", bridge.towersAndPiers(), TowerPart::name, name);
    }

    /** Counts from 1. */
    public BridgeParts.CrossBeamPart crossBeam(String tower, int number) {
        return numbered("cross_beam", "cross-beam in that tower", tower(tower).crossBeams(), number);
    }

    public BearingMesh bearing(String name) {
        return named("support", "support", bridge.girder().bearings(), BearingMesh::name, name);
    }

    /** Returns the index among all supports of one with a saddle. */
    public int saddle(String name) {
        return bridge.supports()
                .indexOf(named("saddle", "saddle", bridge.saddles(), BridgeParts.SupportPart::name, name));
    }

    /** Returns a node: the user's own, or else a tower's top, a cable's support, or the girder over a bearing. */
    public int node(String name) {
        Map<String, Integer> nodes = new LinkedHashMap<>(bridge.added().nodes());
        bridge.towers().forEach(tower -> nodes.putIfAbsent(tower.name(), tower.top()));
        bridge.supports().forEach(support -> nodes.putIfAbsent(support.name(), support.node()));
        bridge.findGirder()
                .ifPresent(girder ->
                        girder.bearings().forEach(bearing -> nodes.putIfAbsent(bearing.name(), bearing.node())));
        return find("node", name, nodes);
    }

    /** Returns the nodes that stand on the ground under a name. */
    List<Integer> feet(String name) {
        Mesh mesh = bridge.mesh();
        Set<Integer> sprung = mesh.members().stream()
                .map(Member::element)
                .filter(element -> element instanceof Spring spring
                        && spring.start() == Element.GROUND
                        && !spring.turns()
                        && spring.direction().z() != 0)
                .map(Element::end)
                .collect(Collectors.toSet());
        Map<String, List<Integer>> feet = new LinkedHashMap<>();
        BiConsumer<String, Integer> add = (own, node) -> IntStream.of(node, bridge.twinNode(node))
                .map(mesh::root)
                .filter(root -> mesh.isHeld(root, Dof.Z) || sprung.contains(root))
                .forEach(root ->
                        feet.computeIfAbsent(own, unused -> new ArrayList<>()).add(root));
        bridge.towersAndPiers()
                .forEach(tower -> add.accept(
                        tower.name(), bridge.beam(tower.beams().get(0)).start()));
        bridge.findGirder()
                .ifPresent(girder -> girder.bearings().forEach(bearing -> add.accept(bearing.name(), bearing.node())));
        bridge.supports().forEach(support -> add.accept(support.name(), support.node()));
        bridge.added().nodes().forEach(add);
        if (!feet.containsKey(name)) {
            throw Diagnostic.of(
                            "nothing stands on the ground under the name '{}'. These do: {}.",
                            name,
                            String.join(", ", feet.keySet()))
                    .about(name)
                    .invalid();
        }
        return feet.get(name).stream().distinct().toList();
    }

    /** Returns the elements of a member: the user's own, or else a hanger, a stay, a tower, {@code span 2} or {@code girder}. */
    public List<Integer> member(String name) {
        List<Integer> added = bridge.added().members().get(name);
        if (added != null || ropes.containsKey(name)) {
            return added != null ? added : List.of(rope("member", name).member());
        }
        Map<String, List<Integer>> members = new LinkedHashMap<>(bridge.added().members());
        bridge.towersAndPiers().forEach(tower -> members.put(tower.name(), tower.beams()));
        IntStream.range(0, bridge.spans().size())
                .forEach(i ->
                        members.put(Place.span(i).label(), bridge.spans().get(i).segments()));
        bridge.findGirder()
                .ifPresent(girder -> members.put(
                        "girder",
                        IntStream.range(0, girder.grid().beams())
                                .mapToObj(girder::member)
                                .toList()));
        bridge.ropes().stream()
                .filter(rope -> rope.number() == 1)
                .forEach(rope -> members.put(rope.name(), List.of(rope.member())));
        return find("member", name, members);
    }

    static <T> T find(String noun, String name, Map<String, T> named) {
        T found = named.get(name);
        return found != null
                ? found
                : List.copyOf(named.values()).get(Require.named(noun, name, List.copyOf(named.keySet())));
    }

    static Diagnostic lacking(String thing, String key) {
        return Diagnostic.of("this bridge has no {}. Ask for another result.", thing)
                .about(key);
    }

    private static <T> T named(String key, String thing, List<T> parts, Function<T, String> nameOf, String name) {
        return some(key, thing, parts)
                .get(Require.named(key, name, parts.stream().map(nameOf).toList()));
    }

    private static <T> T numbered(String key, String thing, List<T> parts, int number) {
        return some(key, thing, parts).get(Require.between(key, number, 1, parts.size()) - 1);
    }

    private static <T> List<T> some(String key, String thing, List<T> parts) {
        if (parts.isEmpty()) {
            throw lacking(thing, key).invalid();
        }
        return parts;
    }
}
