package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.erection.ClampMark;
import dev.bridgecable.report.Keys;
import dev.bridgecable.suspension.ToleranceStudy.Spread;

/** The result keys of jacking, the as-built correction and the tolerance study. */
final class SiteKeys {
    static final Keys<JackingPlan.Operation> OPERATION = Keys.<JackingPlan.Operation>of()
            .count("stage_number", JackingPlan.Operation::stageNumber)
            .text("stage", JackingPlan.Operation::stage)
            .count("step", JackingPlan.Operation::step)
            .count("steps", JackingPlan.Operation::steps)
            .text("saddle", JackingPlan.Operation::saddle)
            .number("travel", LENGTH, JackingPlan.Operation::travel)
            .number("offset", LENGTH, JackingPlan.Operation::offset)
            .number("force", FORCE, JackingPlan.Operation::force)
            .number("peak_tower_deflection", LENGTH, JackingPlan.Operation::peakTowerDeflection);

    static final Keys<JackingPlan> JACKING = Keys.<JackingPlan>of()
            .number("plate_friction", NONE, JackingPlan::plateFriction)
            .objects("operations", JackingPlan::operations, OPERATION);

    static final Keys<AsBuilt.CorrectedSpan> CORRECTED_SPAN = Keys.<AsBuilt.CorrectedSpan>of()
            .number("unstressed_length", LENGTH, AsBuilt.CorrectedSpan::unstressedLength)
            .number("length_change", LENGTH, AsBuilt.CorrectedSpan::lengthChange)
            .objects("clamps", AsBuilt.CorrectedSpan::clamps, Keys.of(ClampMark.class))
            .values("clamp_changes", LENGTH, AsBuilt.CorrectedSpan::clampChanges)
            .values("hanger_lengths", LENGTH, AsBuilt.CorrectedSpan::hangerLengths)
            .values("hanger_changes", LENGTH, AsBuilt.CorrectedSpan::hangerChanges);

    static final Keys<ToleranceStudy> TOLERANCES = Keys.<ToleranceStudy>of()
            .count("samples", ToleranceStudy::samples)
            .count("failed_samples", ToleranceStudy::failedSamples)
            .varied(
                    "spreads",
                    ToleranceStudy::spreads,
                    like -> spread(like)
                            .text("quantity", Spread::quantity)
                            .object("shares", same -> same, shares(like, "")));

    private SiteKeys() {}

    /** Returns the keys of the spreads of one quantity, which have its dimension. */
    static Keys<Spread> spread(Spread like) {
        return Keys.<Spread>of()
                .text("state", Spread::state)
                .text("place", Spread::place)
                .number("nominal", like.dimension(), Spread::nominal)
                .number("sampled_mean", like.dimension(), Spread::sampledMean)
                .number("sampled_deviation", like.dimension(), Spread::sampledDeviation)
                .number("linear_deviation", like.dimension(), Spread::linearDeviation);
    }

    static Keys<Spread> shares(Spread like, String suffix) {
        Keys<Spread> keys = Keys.of();
        for (String input : like.shares().keySet()) {
            keys = keys.number(input + suffix, NONE, spread -> spread.shares().getOrDefault(input, 0.0))
                    .decimals(2);
        }
        return keys;
    }
}
