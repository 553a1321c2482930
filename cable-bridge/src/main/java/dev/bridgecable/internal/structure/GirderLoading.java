package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.element.BeamLoad;
import dev.bridgecable.model.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Loads on a girder, sorted onto its beams and the places between them. A scratch pad. */
final class GirderLoading {
    /** A force and a moment on one place. */
    record OnPlace(int place, Vector force, Vector moment) {}

    private final GirderMesh girder;
    private final Map<Integer, List<BeamLoad>> onBeams = new TreeMap<>();
    private final List<OnPlace> onPlaces = new ArrayList<>();

    GirderLoading(GirderMesh girder) {
        this.girder = girder;
    }

    /** Returns the target for a point's force, or a patch's on each unit of x, in the axes of its chainage. Its downward part acts at a y. */
    GirderGrid.Target taking(Vector force, double y) {
        return taking(force, Vector.X.times(y * force.z()));
    }

    GirderGrid.Target taking(Vector force, Vector moment) {
        return new GirderGrid.Target() {
            @Override
            public void onPlace(int place) {
                onPlaces.add(
                        new OnPlace(place, force.turned(girder.heading(place)), moment.turned(girder.heading(place))));
            }

            @Override
            public void onBeam(int beam, double from, double to, double length) {
                double heading =
                        girder.heading(beam) + (from + to) / 2 * (girder.heading(beam + 1) - girder.heading(beam));
                onBeams.computeIfAbsent(beam, unused -> new ArrayList<>())
                        .add(new BeamLoad(
                                from,
                                to,
                                force.turned(heading).times(length),
                                moment.turned(heading).times(length)));
            }
        };
    }

    Map<Integer, List<BeamLoad>> onBeams() {
        return onBeams;
    }

    List<OnPlace> onPlaces() {
        return onPlaces;
    }

    void addTo(MeshBuilder mesh) {
        onBeams.forEach((beam, loads) -> mesh.changeBeam(girder.member(beam), given -> given.alsoUnder(loads)));
        onPlaces.forEach(
                load -> mesh.load(new Mesh.Load(girder.node(load.place()), load.force(), load.moment(), false)));
    }
}
