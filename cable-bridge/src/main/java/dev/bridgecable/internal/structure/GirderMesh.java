package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.deadload.GirderLayout;
import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.parts.Girder;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A girder's beams in a mesh. Beam i runs from place i of the {@link GirderGrid} to the next. Immutable. */
public final class GirderMesh {
    private final GirderGrid grid;
    private final int[] nodes;
    private final int[] members;
    private final DoubleUnaryOperator headings;
    private final List<Integer> stations;
    private final List<BearingMesh> bearings;
    private final double longestBay;
    private final @Nullable GirderLayout layout;

    /**
     * Names a girder's parts.
     *
     * @param nodes for each place, the one that takes its bearing, arms and loads. At a hinge one of the beams has another
     * @param headings by chainage
     * @param layout null for the deck of a user's own structure
     */
    GirderMesh(
            GirderGrid grid,
            int[] nodes,
            int[] members,
            DoubleUnaryOperator headings,
            List<Integer> stations,
            List<BearingMesh> bearings,
            double longestBay,
            @Nullable GirderLayout layout) {
        this.grid = grid;
        this.nodes = nodes;
        this.members = members;
        this.headings = headings;
        this.stations = stations;
        this.bearings = bearings;
        this.longestBay = longestBay;
        this.layout = layout;
    }

    /** Returns how a bridge's girder was laid out for its dead load. */
    public GirderLayout layout() {
        return Objects.requireNonNull(layout);
    }

    /** Returns whether it is the deck of a user's own structure, which has no such layout. */
    public boolean isDeck() {
        return layout == null;
    }

    public GirderGrid grid() {
        return grid;
    }

    public double length() {
        return grid.x(grid.beams()) - grid.x(0);
    }

    /** Returns the bearings, from the left. */
    public List<BearingMesh> bearings() {
        return bearings;
    }

    public BearingMesh bearing(GirderSeat seat) {
        return bearings.stream()
                .filter(bearing -> bearing.name().equals(seat.name()))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the x at which its further dead loads stand, start or end. */
    public Stream<Double> loadEdges() {
        return layout == null
                ? Stream.empty()
                : Stream.concat(
                        layout.girder().points().stream().map(Girder.PointWeight::x),
                        layout.girder().patches().stream().flatMap(patch -> Stream.of(patch.from(), patch.to())));
    }

    /** Returns the refusal of something that lies off it. */
    public Diagnostic off(String thing, double x) {
        return layout != null
                ? layout.off(thing, x)
                : Diagnostic.of(
                        "{} at x = {} is off the deck, whose chainage runs from {} to {}. Move it.",
                        thing,
                        Amount.length(x),
                        Amount.length(grid.x(0)),
                        Amount.length(grid.x(grid.beams())));
    }

    /** Returns L, the longest distance between neighbouring bearings. */
    public double longestBay() {
        return longestBay;
    }

    /** Returns the places at which results are given. */
    public List<Integer> stations() {
        return stations;
    }

    public List<Double> stationsX() {
        return stations.stream().map(grid::x).toList();
    }

    /** Returns the place of a node of the dead-load state. */
    public int place(int deadLoadNode) {
        return grid.nearest(layout().x(deadLoadNode));
    }

    /** Returns the mesh's node at a place. */
    public int node(int place) {
        return nodes[place];
    }

    public int node(GirderSeat seat) {
        return bearing(seat).node();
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

    /** Returns how far the axes of a place are turned about z [radians]. */
    public double heading(int place) {
        return headingAt(grid.x(place));
    }

    public double headingAt(double x) {
        return headings.applyAsDouble(x);
    }

    public boolean isStraight() {
        return layout != null
                ? layout.alignment().isStraight()
                : IntStream.rangeClosed(0, grid.beams()).allMatch(place -> heading(place) == 0);
    }
}
