package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.deadload.BeamChain;
import dev.bridgecable.internal.deadload.ChainForces;
import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.deadload.GirderLayout;
import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.deadload.GirderStations;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.Role;
import dev.bridgecable.model.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A girder's beams in a mesh. Beam i runs from place i of the {@link GirderGrid} to the next. Immutable. */
public final class GirderMesh {
    private final GirderLayout layout;
    private final double longestBay;

    /** For each node of the dead-load state, its place. */
    private final int[] places;

    private final List<Integer> stations = new ArrayList<>();
    private final GirderGrid grid;

    /** For each place, the node that takes its bearing, arms and loads. At a hinge one of the beams has another. */
    private final int[] nodes;

    private final int[] members;

    /** Adds the girder to a mesh; a joint finds its tower's node by the function. */
    GirderMesh(MeshBuilder mesh, DeadLoadState state, Division division, ToIntFunction<GirderSeat> joint) {
        layout = state.layout();
        BeamChain chain = layout.chain();
        List<GirderSeat> seats = layout.seats();
        GirderStations cut = new GirderStations(layout);
        longestBay = cut.longestBay();
        places = new int[chain.nodeCount()];
        List<Point> points = divide(chain, seats, cut, division);
        grid = new GirderGrid(points.stream().mapToDouble(Point::x).toArray());
        Map<Integer, GirderSeat> seated = new HashMap<>();
        seats.forEach(seat -> seated.put(places[seat.node()], seat));
        nodes = new int[points.size()];
        for (int place = 0; place < nodes.length; place++) {
            GirderSeat seat = seated.get(place);
            Point at = points.get(place);
            nodes[place] = seat != null && seat.joined() ? mesh.arm(joint.applyAsInt(seat), at) : mesh.beamNode(at);
        }
        seats.forEach(seat -> seat.holds().forEach(freedom -> mesh.hold(node(seat), BridgeMesh.dof(freedom))));
        members = new int[nodes.length - 1];
        addBeams(mesh, state.girder(), division, seated);
    }

    private List<Point> divide(BeamChain chain, List<GirderSeat> seats, GirderStations cut, Division division) {
        List<Point> points = new ArrayList<>(List.of(chain.point(0, 0)));
        int bay = 0;
        for (int segment = 0; segment < chain.segmentCount(); segment++) {
            bay += seats.get(bay + 1).node() == segment ? 1 : 0;
            double run = chain.x(segment + 1) - chain.x(segment);
            int cuts = division.isTextbook() ? 1 : cut.parts(segment);
            int beams = division.girderBeams(
                    run / cuts, seats.get(bay + 1).x() - seats.get(bay).x(), layout.length(), chain.section(segment));
            for (int part = 0; part < cuts * beams; part++) {
                if (part % beams == 0) {
                    stations.add(points.size() - 1);
                }
                Point next = chain.point(segment, (part + 1.0) / (cuts * beams));
                for (double x :
                        division.cutsWithin(points.get(points.size() - 1).x(), next.x())) {
                    points.add(new Point(
                            x,
                            0,
                            chain.point(segment, (x - chain.x(segment)) / run).z()));
                }
                points.add(next);
            }
            places[segment + 1] = points.size() - 1;
        }
        stations.add(points.size() - 1);
        return points;
    }

    private void addBeams(MeshBuilder mesh, ChainForces forces, Division division, Map<Integer, GirderSeat> seated) {
        GirderLoading further = GirderLoading.furtherDeadLoad(grid, layout.girder());
        double[] weights = new double[nodes.length];
        for (GirderLoading.OnPlace load : further.onPlaces()) {
            weights[load.place()] -= load.force().z();
            mesh.weight(nodes[load.place()], -load.force().z());
        }
        for (int segment = 0; segment + 1 < places.length; segment++) {

            ChainMesher mesher =
                    new ChainMesher(mesh, Role.GIRDER, division, forces, segment, layout.length() / members.length);
            for (int beam = places[segment]; beam < places[segment + 1]; beam++) {
                members[beam] = mesher.add(
                        endNode(mesh, beam, seated.get(beam), GirderSeat.Hinge.RIGHT),
                        endNode(mesh, beam + 1, seated.get(beam + 1), GirderSeat.Hinge.LEFT),
                        forces.chain().section(segment).weight() * (grid.x(beam + 1) - grid.x(beam)),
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
        mesh.tie(own, nodes[place], Dof.X, Dof.Y, Dof.Z, Dof.TWIST);
        return own;
    }

    public GirderLayout layout() {
        return layout;
    }

    public GirderGrid grid() {
        return grid;
    }

    /** Returns L, the longest distance between neighbouring bearings. */
    public double longestBay() {
        return longestBay;
    }

    /** Returns the places at which results are given. */
    public List<Integer> stations() {
        return Collections.unmodifiableList(stations);
    }

    public List<Double> stationsX() {
        return stations.stream().map(grid::x).toList();
    }

    /** Returns the place of a node of the dead-load state. */
    public int place(int deadLoadNode) {
        return places[deadLoadNode];
    }

    /** Returns the mesh's node at a place. */
    public int node(int place) {
        return nodes[place];
    }

    public int node(GirderSeat seat) {
        return nodes[places[seat.node()]];
    }

    /** Returns the mesh's member for the beam that starts at a place. */
    public int member(int beam) {
        return members[beam];
    }

    /** Returns whether a mesh has the beam that starts at a place; false beyond the girder's ends. */
    public boolean has(Mesh mesh, int beam) {
        return beam >= 0 && beam < members.length && mesh.has(members[beam]);
    }

    /** Returns whether a mesh has any girder at a place. */
    public boolean reaches(Mesh mesh, int place) {
        return has(mesh, place - 1) || has(mesh, place);
    }

    /** Puts further loads on the girder of a mesh. */
    public void load(MeshBuilder mesh, GirderLoading loading) {
        loading.onBeams().forEach((beam, loads) -> mesh.changeBeam(members[beam], given -> given.alsoUnder(loads)));
        loading.onPlaces()
                .forEach(load -> mesh.load(new Mesh.Load(nodes[load.place()], load.force(), load.moment(), false)));
    }
}
