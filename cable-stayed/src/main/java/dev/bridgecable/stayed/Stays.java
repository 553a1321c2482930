package dev.bridgecable.stayed;

import dev.bridgecable.bridge.Bridge;
import dev.bridgecable.bridge.CableSystem;
import dev.bridgecable.internal.cables.Rigging;
import dev.bridgecable.internal.deadload.Frame;
import dev.bridgecable.internal.deadload.GirderLayout;
import dev.bridgecable.internal.deadload.Needs;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.parts.RopeSections;
import dev.bridgecable.parts.Tower;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Fans of stays, as a cable system: a cable-stayed bridge's own, or one to add to a bridge with a main cable. A finished
 * state gives them as {@code cables(SolvedStays.class)}, in the order of their fans.
 *
 * <p>If the girder curves, or a single plane of stays lies off its axis, each fan B with two planes is the fans B+ and B-,
 * whose stays are found apart.
 */
@SuppressWarnings("exports") // As the interface.
public record Stays(List<Fan> fans) implements CableSystem {
    /** In one plane. That many take some seconds, and more of them ever more passes as well. */
    static final int MOST = 800;

    /** Refuses no fans, or too many stays. */
    public Stays {
        fans = List.copyOf(fans);
        if (fans.isEmpty()) {
            throw Diagnostic.of("the bridge has no fans. Give it one or more.")
                    .about("fans")
                    .invalid();
        }
        Limits.require("fans", "stays", fans.stream().mapToLong(Fan::count).sum(), MOST);
    }

    /** Returns some fans. */
    public static Stays of(Fan... fans) {
        return new Stays(List.of(fans));
    }

    /** @hidden */
    @Override
    public Needs needs(Bridge bridge) {
        if (bridge.girder().isEmpty() || bridge.towers().isEmpty()) {
            String key = bridge.girder().isEmpty() ? "girder" : "towers";
            throw Diagnostic.of("the bridge has no {}, which stays need.", key)
                    .about(key)
                    .invalid();
        }
        Map<String, List<Double>> levels = new HashMap<>();
        List<GirderLayout.Places> places = new ArrayList<>();
        for (int i = 0; i < fans.size(); i++) {
            Fan fan = fans.get(i);
            Tower tower = Diagnostic.within(fan.place(i), () -> fan.checkedOn(bridge.towers()));
            places.add(new GirderLayout.Places(tower.x(), fan.offsets()));
            Arrays.stream(fan.levels()).forEach(levels.computeIfAbsent(tower.name(), unused -> new ArrayList<>())::add);
        }
        return new Needs(
                Map.of(), false, places, List.of(), levels, fans.stream().noneMatch(Fan::isOffAxis));
    }

    /** @hidden */
    @Override
    public Rigging rig(Bridge bridge, Frame frame) {
        return new StayRigging(fans, bridge, frame);
    }

    /** @hidden */
    @Override
    public Stays resized(RopeSections sections) {
        return new Stays(IntStream.range(0, fans.size())
                .mapToObj(i -> fans.get(i)
                        .withSections(sections.each(
                                fans.get(i).place(i).path(), fans.get(i).sections())))
                .toList());
    }
}
