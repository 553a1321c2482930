package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where a main cable's +y support is carried. Its image is at -y.
 *
 * @param joints the node that carries it, and that of its image; none if that is the ground
 */
public record Mount(String name, Point point, List<Joint> joints) {
    /** Returns an anchor in the girder. */
    public static Mount inGirder(Frame frame, String name, Point point) {
        Joint node = new Joint(Joint.GIRDER, frame.girder().nodeAt(point.x()));
        return new Mount(name, point, List.of(node, node));
    }

    /** Returns a saddle on the top of the tower of its name; or on the ground, if there is none. */
    public static Mount onTower(Frame frame, String name, Point point) {
        return new Mount(
                name,
                point,
                frame.tower(name).stream()
                        .flatMap(tower -> {
                            if (tower.tower().x() != point.x()) {
                                throw Diagnostic.of(
                                                "the tower's x is not that of its saddle, {}. Move one of them.",
                                                Amount.length(point.x()))
                                        .about("tower")
                                        .at(tower.place())
                                        .invalid();
                            }
                            if (tower.tower().topZ() > point.z()) {
                                throw Diagnostic.of(
                                                "the tower's top, at z = {}, is above its saddle, at z = {}. End it at or under the saddle.",
                                                Amount.length(tower.tower().topZ()),
                                                Amount.length(point.z()))
                                        .about("tower")
                                        .at(tower.place())
                                        .invalid();
                            }
                            return Stream.of(1, -1)
                                    .map(side -> new Joint(tower.index(), tower.node(tower.topLevel(), side)));
                        })
                        .toList());
    }

    public boolean isInGirder() {
        return !joints.isEmpty() && joints.get(0).tree() == Joint.GIRDER;
    }

    /** Adds both cables' loads on the frame, from the force of the one at +y. */
    public void load(FrameLoads loads, Vector force) {
        if (!joints.isEmpty()) {
            loads.add(joints.get(0), point, Wrench.of(force))
                    .add(joints.get(1), point.mirrored(), Wrench.of(force.mirrored()));
        }
    }
}
