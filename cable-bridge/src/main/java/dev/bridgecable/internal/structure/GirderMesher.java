package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.deadload.GirderLayout;
import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.deadload.GirderStations;
import dev.bridgecable.internal.deadload.TreeForces;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Group;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Adds a girder to a mesh, with its dead-load forces and its bearings. A scratch pad. */
final class GirderMesher {
    final GirderMesh girder;
    private final GirderLayout layout;

    /** For each node of the dead-load state, its place. */
    private final int[] places;

    private final List<Integer> stations = new ArrayList<>();
    private final GirderGrid grid;
    private final int[] nodes;
    private final int[] members;

    /** The function finds the node of a tower or a pier that carries a seat. */
    GirderMesher(MeshBuilder mesh, DeadLoadState state, Division division, ToIntFunction<GirderSeat> carrier) {
        layout = state.layout();
        List<GirderSeat> seats = layout.seats();
        GirderStations cut = new GirderStations(layout);
        places = new int[layout.nodeCount()];
        List<Point> points = new ArrayList<>();
        grid = new GirderGrid(divide(seats, cut, division, points));
        Map<Integer, GirderSeat> seated = new HashMap<>();
        seats.forEach(seat -> seated.put(places[seat.node()], seat));
        nodes = new int[points.size()];
        for (int place = 0; place < nodes.length; place++) {
            GirderSeat seat = seated.get(place);
            Point at = points.get(place);
            nodes[place] = seat != null && seat.joined() ? mesh.arm(carrier.applyAsInt(seat), at) : mesh.beamNode(at);
            mesh.head(nodes[place], heading(place));
        }
        List<BearingMesh> bearings = new ArrayList<>();
        for (GirderSeat seat : seats) {
            int place = places[seat.node()];
            bearings.add(BearingMesh.add(
                    mesh,
                    seat,
                    place,
                    nodes[place],
                    seat.carried() ? carrier.applyAsInt(seat) : Element.GROUND,
                    heading(place),
                    state.reactions().get(bearings.size()),
                    layout.section(Math.max(0, seat.node() - 1)),
                    cut.longestBay()));
        }
        members = new int[nodes.length - 1];
        girder = new GirderMesh(
                grid,
                nodes,
                members,
                layout.alignment()::heading,
                List.copyOf(stations),
                List.copyOf(bearings),
                cut.longestBay(),
                layout);
        addBeams(mesh, state.girder(), division, seated);
    }

    /** Returns the chainages of the beams' ends, and adds their points to a list. */
    private double[] divide(List<GirderSeat> seats, GirderStations cut, Division division, List<Point> points) {
        List<Double> x = new ArrayList<>(List.of(layout.x(0)));
        points.add(layout.tree().position(0));
        int bay = 0;
        for (int segment = 0; segment < layout.segmentCount(); segment++) {
            bay += seats.get(bay + 1).node() == segment ? 1 : 0;
            double run = layout.x(segment + 1) - layout.x(segment);
            int cuts = division.isTextbook() ? 1 : cut.parts(segment);
            int beams = division.girderBeams(
                    run / cuts, seats.get(bay + 1).x() - seats.get(bay).x(), layout.length(), layout.section(segment));
            for (int part = 0; part < cuts * beams; part++) {
                if (part % beams == 0) {
                    stations.add(points.size() - 1);
                }
                double share = (part + 1.0) / (cuts * beams);
                for (double within : division.cutsWithin(x.get(x.size() - 1), layout.x(segment, share))) {
                    x.add(within);
                    points.add(layout.tree().point(segment, (within - layout.x(segment)) / run));
                }
                x.add(layout.x(segment, share));
                points.add(layout.tree().point(segment, share));
            }
            places[segment + 1] = points.size() - 1;
        }
        stations.add(points.size() - 1);
        return x.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private void addBeams(MeshBuilder mesh, TreeForces forces, Division division, Map<Integer, GirderSeat> seated) {
        GirderLoading further = new GirderLoading(girder);
        layout.girder().points().forEach(point -> grid.point(point.x(), further.taking(Vector.down(point.force()), 0)));
        layout.girder()
                .patches()
                .forEach(patch -> grid.patch(patch.from(), patch.to(), further.taking(Vector.down(patch.load()), 0)));
        double[] weights = new double[nodes.length];
        for (GirderLoading.OnPlace load : further.onPlaces()) {
            weights[load.place()] -= load.force().z();
            mesh.weight(nodes[load.place()], -load.force().z());
        }
        for (int segment = 0; segment + 1 < places.length; segment++) {

            SegmentMesher mesher =
                    new SegmentMesher(mesh, Group.GIRDER, division, forces, segment, layout.length() / members.length);
            for (int beam = places[segment]; beam < places[segment + 1]; beam++) {
                members[beam] = mesher.add(
                        endNode(mesh, beam, seated.get(beam), GirderSeat.Hinge.RIGHT),
                        endNode(mesh, beam + 1, seated.get(beam + 1), GirderSeat.Hinge.LEFT),
                        further.onBeams().getOrDefault(beam, List.of()));
                mesher.pass(weights[beam + 1]);
            }
        }
    }

    private int endNode(MeshBuilder mesh, int place, @Nullable GirderSeat seat, GirderSeat.Hinge side) {
        if (seat == null || seat.hinge() != side) {
            return nodes[place];
        }
        int own = mesh.beamNode(mesh.position(nodes[place]));
        mesh.head(own, heading(place));
        mesh.tie(own, nodes[place], Dof.Y, Dof.Z, Dof.TWIST);
        if (!seat.opens()) {
            mesh.tie(own, nodes[place], Dof.X);
        }
        return own;
    }

    private double heading(int place) {
        return layout.alignment().heading(grid.x(place));
    }
}
