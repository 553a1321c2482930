package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.fe.Member;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Group;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What some actions do to one bridge, while they add themselves. It refuses what the bridge cannot take. A scratch pad. */
public final class Loading {
    private final BridgeMesh bridge;
    private final Map<Group, Double> warmth = new EnumMap<>(Group.class);
    private @Nullable GirderLoading deck;
    private double gradient;

    /** By node of the ground. */
    private final Map<Integer, Double> drops = new HashMap<>();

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

    public void torque(double from, double to, double torque) {
        requireSpace(bridge, "torque");
        if (from == to) {
            bridge.girder().grid().point(onGirder("x", from), deck().taking(Vector.ZERO, Vector.X.times(torque)));
        } else {
            bridge.girder()
                    .grid()
                    .patch(
                            onGirder("from", from),
                            onGirder("to", to),
                            deck().taking(Vector.ZERO, Vector.X.times(torque)));
        }
    }

    public void curve(double change) {
        gradient += change;
    }

    public void settle(String name, double drop) {
        bridge.names().feet(name).forEach(node -> drops.merge(node, drop, Double::sum));
    }

    public void warm(Group group, double change) {
        warmth.merge(group, change, Double::sum);
    }

    /** Gives a mesh's members their new shapes and its ground its new levels; returns whether any has one. */
    public boolean strain(MeshBuilder mesh) {
        warmth.forEach(mesh::warm);
        drops.forEach(mesh::sink);
        for (int member = 0; gradient != 0 && member < bridge.mesh().members().size(); member++) {
            Member own = bridge.mesh().members().get(member);
            if (own.group() == Group.GIRDER) {
                mesh.changeBeam(
                        member,
                        beam -> beam.hogged(own.material().thermalExpansion()
                                * gradient
                                * Math.rint(beam.up().z())));
            }
        }
        return !warmth.isEmpty() || !drops.isEmpty() || gradient != 0;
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
        return deck().taking(force, y);
    }

    private GirderLoading deck() {
        deck = deck == null ? new GirderLoading(bridge.girder()) : deck;
        return deck;
    }

    private double onGirder(String key, double x) {
        if (!bridge.girder().grid().covers(x)) {
            throw bridge.girder().off("the load", x).about(key, x).invalid();
        }
        return x;
    }
}
