package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Group;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What some actions do to one bridge, while they add themselves. It refuses what the bridge cannot take. A scratch pad. */
public final class Loading {
    private final BridgeMesh bridge;
    private final Map<Group, Double> warmth = new EnumMap<>(Group.class);
    private @Nullable GirderLoading deck;

    public Loading(BridgeMesh bridge) {
        this.bridge = bridge;
    }

    /** Refuses a load out of the plane, under its key, on a bridge that is held in it. */
    public static void requireSpace(BridgeMesh bridge, String key) {
        if (bridge.mesh().isSymmetric()) {
            throw bridge.lackInSpace()
                    .map(lack -> Diagnostic.of(
                            "a load with {} takes the bridge out of its plane, which needs {}. Add that under sections.",
                            key,
                            lack))
                    .orElse(Diagnostic.of(
                            "this is solved as symmetric about y = 0, so it takes no load with {}. Remove that.", key))
                    .about(key)
                    .invalid();
        }
    }

    /** Adds a force on each unit of x, whose downward part acts at a y. */
    public void patch(double from, double to, Vector force, double y) {
        bridge.girder().grid().patch(onGirder("from", from), onGirder("to", to), taking(force, y));
    }

    public void point(double x, Vector force, double y) {
        bridge.girder().grid().point(onGirder("x", x), taking(force, y));
    }

    public void warm(Group group, double change) {
        warmth.merge(group, change, Double::sum);
    }

    /** Gives a mesh's members their new lengths; returns whether any has one. */
    public boolean strain(MeshBuilder mesh) {
        warmth.forEach(mesh::warm);
        return !warmth.isEmpty();
    }

    /** Puts the forces on a mesh; returns whether there are any. */
    public boolean load(MeshBuilder mesh) {
        if (deck != null) {
            deck.addTo(mesh);
        }
        return deck != null;
    }

    private GirderGrid.Target taking(Vector force, double y) {
        if (force.y() != 0 || y * force.z() != 0) {
            requireSpace(bridge, force.y() != 0 ? "lateral" : "y");
        }
        deck = deck == null ? new GirderLoading(bridge.girder()) : deck;
        return deck.taking(force, y);
    }

    private double onGirder(String key, double x) {
        if (!bridge.girder().grid().covers(x)) {
            throw bridge.girder().off("the load", x).about(key, x).invalid();
        }
        return x;
    }
}
