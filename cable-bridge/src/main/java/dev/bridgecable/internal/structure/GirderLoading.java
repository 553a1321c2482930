package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.fe.element.BeamLoad;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Girder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Loads on a girder, sorted onto its beams and the places between them. A scratch pad. */
public final class GirderLoading {
    /** A force and a moment on one place. */
    public record OnPlace(int place, Vector force, Vector moment) {}

    private final Map<Integer, List<BeamLoad>> onBeams = new TreeMap<>();
    private final List<OnPlace> onPlaces = new ArrayList<>();

    /** Returns a girder's dead load beyond its own weight, such as ballast. */
    public static GirderLoading furtherDeadLoad(GirderGrid grid, Girder girder) {
        GirderLoading dead = new GirderLoading();
        girder.points().forEach(point -> grid.point(point.x(), dead.taking(Vector.down(point.force()), Vector.ZERO)));
        girder.patches()
                .forEach(patch ->
                        grid.patch(patch.from(), patch.to(), dead.taking(Vector.down(patch.load()), Vector.ZERO)));
        return dead;
    }

    /** Returns the target for a point's force and moment, or for a patch's on each unit of x. */
    public GirderGrid.Target taking(Vector force, Vector moment) {
        return new GirderGrid.Target() {
            @Override
            public void onPlace(int place) {
                onPlaces.add(new OnPlace(place, force, moment));
            }

            @Override
            public void onBeam(int beam, double from, double to, double length) {
                onBeams.computeIfAbsent(beam, unused -> new ArrayList<>())
                        .add(new BeamLoad(from, to, force.times(length), moment.times(length)));
            }
        };
    }

    public Map<Integer, List<BeamLoad>> onBeams() {
        return onBeams;
    }

    public List<OnPlace> onPlaces() {
        return onPlaces;
    }
}
