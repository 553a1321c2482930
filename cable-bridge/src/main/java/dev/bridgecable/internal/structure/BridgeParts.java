package dev.bridgecable.internal.structure;

import dev.bridgecable.model.Place;
import dev.bridgecable.model.Vector;
import java.util.List;
import java.util.Map;

/** Which nodes and members of a mesh are which part of the bridge. What has a twin is given for the +y side. */
public final class BridgeParts {
    private BridgeParts() {}

    /**
     * A tower or a pier at a chainage.
     *
     * @param heading how far its axes are turned about z [radians]
     * @param beams those of its shafts and its +y leg, from its base up
     * @param seat the node of a frame to which the girder can be clamped, or -1
     */
    public record TowerPart(
            String name,
            Place place,
            boolean pier,
            double x,
            double heading,
            List<Integer> beams,
            int top,
            List<CrossBeamPart> crossBeams,
            int seat) {
        public String label() {
            return (pier ? "pier " : "tower ") + name;
        }
    }

    /** A cross-beam, by the beam of its +y half that ends in its middle. */
    public record CrossBeamPart(double z, int beam) {}

    /**
     * One span of main cable.
     *
     *
     * @param segments from the left
     * @param nodes those between the segments: the clamps, or the cuts of a bare span
     */
    public record SpanPart(List<Integer> segments, List<Integer> nodes, List<RopePart> hangers) {}

    /**
     * A hanger or a stay. It starts at the girder.
     *
     * @param name unique in the bridge
     * @param mark what the designer calls it; empty for a hanger that has only its number
     * @param row its span or its fan, from 0
     * @param number in that row, from 1
     * @param girderPlace that of the {@link GirderGrid} where it holds the girder, or -1
     */
    public record RopePart(
            String name,
            String mark,
            Place place,
            int row,
            int number,
            int member,
            int girderPlace,
            double clampWeight) {}

    /** The stays of one fan, from the tower outward. */
    public record FanPart(String name, int tower, List<RopePart> stays) {}

    /** How a saddle is held in service. */
    public enum Seating {
        LOCKED,
        FREE,
        ROCKER
    }

    /**
     * Where a main cable meets a support.
     *
     * @param node the anchor's, or the saddle's; on a self-anchored bridge's tower it has a slide
     * @param along the direction of a saddle's plane
     */
    public record SupportPart(String name, int node, Vector along, Seating seating) {}

    /** The nodes and members that a user has added or named. A beam is several of the mesh's members. */
    public record Added(Map<String, Integer> nodes, Map<String, List<Integer>> members) {
        static final Added NOTHING = new Added(Map.of(), Map.of());
    }
}
