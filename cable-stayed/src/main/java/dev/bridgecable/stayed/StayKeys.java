package dev.bridgecable.stayed;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FREQUENCY;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.report.Keys;
import java.util.List;
import java.util.Optional;

/** The keys of a solved stay, in the groups that its tables show. What needs EA is left out of a stay without it. */
final class StayKeys {
    static final Keys<SolvedStay> NAME = Keys.<SolvedStay>of().text("name", SolvedStay::name);

    static final Keys<SolvedStay> ANGLES = Keys.<SolvedStay>of()
            .number("chord_angle", ANGLE, SolvedStay::chordAngle)
            .number("tower_angle", ANGLE, SolvedStay::towerAngle)
            .number("deck_angle", ANGLE, SolvedStay::deckAngle)
            .number("tower_correction", ANGLE, SolvedStay::towerCorrection)
            .number("deck_correction", ANGLE, SolvedStay::deckCorrection)
            .number("tower_slope", NONE, SolvedStay::towerSlope)
            .decimals(6)
            .number("deck_slope", NONE, SolvedStay::deckSlope)
            .decimals(6);

    static final Keys<SolvedStay> LENGTHS = Keys.<SolvedStay>of()
            .number("horizontal_distance", LENGTH, SolvedStay::horizontalDistance)
            .number("height", LENGTH, SolvedStay::height)
            .number("sag", LENGTH, SolvedStay::sag)
            .number("stressed_length", LENGTH, SolvedStay::stressedLength)
            .number("elongation", LENGTH, SolvedStay::elongation)
            .when(SolvedStay::hasAxialStiffness)
            .number("unstressed_length", LENGTH, SolvedStay::unstressedLength)
            .when(SolvedStay::hasAxialStiffness)
            .optional("pull_out", LENGTH, SolvedStay::pullOut)
            .optional("shop_length", LENGTH, SolvedStay::shopLength);

    static final Keys<SolvedStay> FORCES = Keys.<SolvedStay>of()
            .number("tower_tension", FORCE, SolvedStay::towerTension)
            .number("deck_tension", FORCE, SolvedStay::deckTension)
            .number("horizontal_force", FORCE, SolvedStay::horizontalForce)
            .number("tower_vertical_force", FORCE, SolvedStay::towerVerticalForce)
            .number("deck_vertical_force", FORCE, SolvedStay::deckVerticalForce)
            .number("equivalent_modulus", STRESS, SolvedStay::equivalentModulus)
            .when(SolvedStay::hasAxialStiffness)
            .optional("max_stress", STRESS, SolvedStay::maxStress)
            .optional("safety_factor", NONE, SolvedStay::safetyFactor)
            .decimals(2)
            .values("strand_forces", FORCE, SolvedStay::strandForces)
            .when(stay -> !stay.strandForces().isEmpty());

    static final Keys<SolvedStay> PLAN = Keys.<SolvedStay>of().number("plan_angle", ANGLE, SolvedStay::planAngle);

    static final Keys<SolvedStay> GUIDE_PIPES = Keys.<SolvedStay>of()
            .including(SolvedStay::towerTangent, tangent("tower"))
            .including(SolvedStay::deckTangent, tangent("deck"));

    static final Keys<StayIteration> ITERATION = Keys.<StayIteration>of()
            .values("horizontal_forces", FORCE, StayIteration::horizontalForces)
            .values("tower_slopes", NONE, StayIteration::towerSlopes);

    private StayKeys() {}

    /** Returns every key of a stay, with that many frequencies. */
    static Keys<SolvedStay> stay(int modes) {
        return NAME.including(stay -> stay, LENGTHS)
                .including(stay -> stay, FORCES)
                .including(stay -> stay, ANGLES)
                .including(stay -> stay, PLAN)
                .includingOptional(stay -> Optional.of(stay).filter(StayKeys::located), GUIDE_PIPES)
                .values("frequencies", FREQUENCY, stay -> stay.frequencies(modes))
                .when(StayKeys::vibrates)
                .values("out_of_plane_frequencies", FREQUENCY, stay -> stay.outOfPlaneFrequencies(modes))
                .when(StayKeys::vibrates);
    }

    static boolean located(SolvedStay stay) {
        return stay.stay().deck().isPresent();
    }

    static boolean vibrates(SolvedStay stay) {
        return stay.hasAxialStiffness() && stay.stay().weight() > 0;
    }

    private static Keys<StayTangent> tangent(String end) {
        return Keys.<StayTangent>of()
                .values(end + "_tangent", NONE, tangent -> List.of(tangent.x(), tangent.y(), tangent.z()))
                .number(end + "_elevation_angle", ANGLE, StayTangent::elevationAngle)
                .number(end + "_cross_section_angle", ANGLE, StayTangent::crossSectionAngle);
    }
}
