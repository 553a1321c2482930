package dev.bridgecable.tools.internal.output;

import java.util.List;

/** What a report says of every job of a kind: its signs and assumptions, and what it never checks. */
final class Assumptions {
    private static final String AXES = "x runs along the bridge, y across it and z up.";
    private static final String CABLES =
            "Cables are linearly elastic and have no bending stiffness. Their weight is per unstressed length,"
                    + " and a change of temperature makes that length L0 (1 + αΔT).";
    private static final String GIRDER =
            "A girder's moment is positive when it sags. Compression is positive in girders and towers, and tension in cables."
                    + " A bearing's reaction is positive upward on the girder, and a tower's base moment where it would push the top toward +x.";
    private static final String DESIGN =
            "The finished state has the design's geometry, under dead load and at the design temperature. Loads are factored only in combinations.";
    private static final String MOVEMENTS =
            "Movements dx, dy and dz are along the axes, so a girder that sinks has a negative dz. Turns are right-handed."
                    + " Given loads are positive downward.";
    private static final String NEVER = "Wind on cables and towers, creep, shrinkage and cracking";

    private Assumptions() {}

    static List<String> signs(String kind) {
        return switch (kind) {
            case "suspension" ->
                List.of(
                        AXES,
                        DESIGN,
                        CABLES,
                        "Cable, hanger and saddle values are for one cable; those of a girder or a tower member are for the whole bridge."
                                + " A saddle's offset is from its finished place, and positive toward +x.",
                        GIRDER,
                        MOVEMENTS);
            case "self-anchored", "cable-stayed" ->
                List.of(
                        AXES,
                        DESIGN,
                        CABLES,
                        "Cable values are for one cable, on the +y side; girder and tower values are for the whole bridge.",
                        GIRDER,
                        MOVEMENTS);
            case "structure" -> List.of(AXES, CABLES, MOVEMENTS);
            case "deflection-theory" ->
                List.of(
                        "x runs along the bridge and z up. The bridge is plane, and linearly elastic.",
                        "Loads and deflections are positive downward, reactions upward, and moments when the girder sags.",
                        "Results are changes from the dead-load state, in which the cable carries all the weight.");
            case "stays" ->
                List.of(
                        AXES,
                        "Each stay hangs in a vertical plane between fixed anchorages, and has no bending stiffness in its shape.",
                        "Angles are from the horizontal, and tensions are along the stay.");
            case "segments" ->
                List.of(
                        AXES,
                        CABLES,
                        "A vertical force is positive where the cable climbs from its start toward its end.");
            case "survey" ->
                List.of(
                        "Each cable vibrates alone, by small amounts, between fixed ends. Its mass is uniform.",
                        "A deviation is positive where the measured tension is above the design's.");
            default -> List.of("The record is stationary, and evenly sampled.");
        };
    }

    static List<String> leftOut(String kind) {
        return switch (kind) {
            case "suspension", "self-anchored", "cable-stayed", "structure" ->
                List.of("The strength of girder, towers, anchorages and foundations, flutter and earthquake", NEVER);
            case "deflection-theory" ->
                List.of(
                        "The strength of every member, limits on deflection, uplift, factored combinations, fatigue, and all that is out of plane",
                        NEVER);
            case "stays" -> List.of("Anchorages, live load, vibration in wind and rain, and fatigue");
            case "survey" -> List.of("Strength, corrosion, fatigue, and the effect of dampers and cross-ties");
            case "segments" -> List.of("Strength and fatigue");
            default -> List.of();
        };
    }
}
