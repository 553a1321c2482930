package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.Place;
import dev.bridgecable.internal.fe.element.Vector;
import java.util.List;

/** Which nodes and members of a mesh are which part of the bridge. What has a twin is given for the +y side. */
public final class BridgeParts {
    private BridgeParts() {}

    /** A tower member; its first beam starts at its base. */
    public record TowerPart(String name, Place place, List<Integer> beams, int top) {}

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
     * @param row its span or its fan, from 0
     * @param number in that row, from 1
     * @param girderPlace that of the {@link GirderGrid} where it holds the girder, or -1
     */
    public record RopePart(
            String name, Place place, int row, int number, int member, int girderPlace, double clampWeight) {}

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

    /** The least safety factors that pass without a warning, and the friction between a cable and its saddle. */
    public record Margins(double cable, double hanger, double friction) {}
}
