package dev.bridgecable.internal.service;

import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.Role;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.GirderGrid;
import dev.bridgecable.internal.structure.GirderLoading;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Vector;
import dev.bridgecable.structure.Loads;

/** Puts a load case on a bridge, and solves it. */
public final class LoadCases {
    private LoadCases() {}

    public static StateReading solve(Framework.Finished finished, Loads loads) {
        BridgeMesh bridge = finished.bridge();
        MeshBuilder mesh = bridge.mesh().toBuilder();

        Solution reached = finished.solution();
        // Warmth goes first and alone, so that a refusal's share is that of the forces.
        if (warm(mesh, loads)) {
            reached = Solution.of(mesh.build(), reached.posture());
        }
        if (!loads.patches().isEmpty() || !loads.points().isEmpty()) {
            bridge.girder().load(mesh, onGirder(bridge, loads));
            reached = Solution.of(mesh.build(), reached.posture());
        }
        return new StateReading(finished, reached, loads);
    }

    /** Warms a mesh's members; returns whether the case has any change of temperature. */
    public static boolean warm(MeshBuilder mesh, Loads loads) {
        double cables = loads.cableTemperatureChange();
        mesh.warm(Role.CABLE, cables).warm(Role.HANGER, cables).warm(Role.STAY, cables);
        mesh.warm(Role.GIRDER, loads.girderTemperatureChange()).warm(Role.TOWER, loads.towerTemperatureChange());
        return cables != 0 || loads.girderTemperatureChange() != 0 || loads.towerTemperatureChange() != 0;
    }

    /** Sorts a case's forces onto the girder, and refuses any that the bridge cannot take where it stands. */
    public static GirderLoading onGirder(BridgeMesh bridge, Loads loads) {
        GirderGrid grid = bridge.girder().grid();
        GirderLoading loading = new GirderLoading();
        for (int i = 0; i < loads.patches().size(); i++) {
            Loads.DeckPatch patch = loads.patches().get(i);
            Place place = new Place("patch " + (i + 1), "patches[" + i + "]");
            requireOn(bridge, place, "from", patch.from());
            requireOn(bridge, place, "to", patch.to());
            grid.patch(
                    patch.from(),
                    patch.to(),
                    taking(
                            loading,
                            bridge,
                            place,
                            new Vector(patch.longitudinal(), patch.lateral(), -patch.load()),
                            patch.y()));
        }
        for (int i = 0; i < loads.points().size(); i++) {
            Loads.DeckPoint point = loads.points().get(i);
            Place place = new Place("point " + (i + 1), "points[" + i + "]");
            requireOn(bridge, place, "x", point.x());
            grid.point(
                    point.x(),
                    taking(
                            loading,
                            bridge,
                            place,
                            new Vector(point.longitudinal(), point.lateral(), -point.force()),
                            point.y()));
        }
        return loading;
    }

    /** Refuses a load out of the plane, under its key, on a bridge that is held in it. */
    public static void requireSpace(BridgeMesh bridge, Place place, String key) {
        if (bridge.mesh().isSymmetric()) {
            throw bridge.lackInSpace()
                    .map(lack -> Diagnostic.of(
                            "a load with {} takes the bridge out of its plane, which needs {}. Add that under sections.",
                            key,
                            lack))
                    .orElse(Diagnostic.of(
                            "this is solved as symmetric about y = 0, so it takes no load with {}. Remove that.", key))
                    .about(key)
                    .at(place)
                    .invalid();
        }
    }

    private static GirderGrid.Target taking(
            GirderLoading loading, BridgeMesh bridge, Place place, Vector force, double y) {
        if (force.y() != 0 || y * force.z() != 0) {
            requireSpace(bridge, place, force.y() != 0 ? "lateral" : "y");
        }
        return loading.taking(force, Vector.X.times(y * force.z()));
    }

    private static void requireOn(BridgeMesh bridge, Place place, String key, double x) {
        if (!bridge.girder().grid().covers(x)) {
            throw bridge.girder()
                    .layout()
                    .off("the load", x)
                    .about(key, x)
                    .at(place)
                    .invalid();
        }
    }
}
