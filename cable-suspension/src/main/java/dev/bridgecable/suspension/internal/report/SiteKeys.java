package dev.bridgecable.suspension.internal.report;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.AREA;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH_PER_TEMPERATURE;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.STRESS;
import static dev.bridgecable.model.Dimension.TEMPERATURE;

import dev.bridgecable.internal.table.Keys;
import dev.bridgecable.model.Section;
import dev.bridgecable.suspension.AsBuilt;
import dev.bridgecable.suspension.ClampMark;
import dev.bridgecable.suspension.JackingPlan;
import dev.bridgecable.suspension.SetOutSheet;
import dev.bridgecable.suspension.SpanSetOut;
import dev.bridgecable.suspension.ToleranceStudy;
import dev.bridgecable.suspension.ToleranceStudy.Spread;
import java.util.List;

/** The result keys of jacking, set-out, the as-built correction and the tolerance study. */
final class SiteKeys {
    /** A span with more clamps times temperatures has its marks listed at one temperature only. */
    static final int MOST_MARKS = 50_000;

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
            .optional("plate_friction", NONE, JackingPlan::plateFriction)
            .objects("operations", JackingPlan::operations, OPERATION);

    static final Keys<ClampMark> CLAMP = Keys.<ClampMark>of()
            .number("x", LENGTH, ClampMark::x)
            .number("z", LENGTH, ClampMark::z)
            .number("slope", ANGLE, ClampMark::slope)
            .number("from_left", LENGTH, ClampMark::fromLeft)
            .number("from_right", LENGTH, ClampMark::fromRight)
            .number("along_cable", LENGTH, ClampMark::alongCable)
            .optional("along_top", LENGTH, ClampMark::alongTop)
            .number("unstressed_distance", LENGTH, ClampMark::unstressedDistance);

    static final Keys<SpanSetOut> SPAN_SET_OUT = Keys.<SpanSetOut>of()
            .values("levels", LENGTH, SpanSetOut::levels)
            .values("horizontal_forces", FORCE, SpanSetOut::horizontalForces)
            .values("tensions_start", FORCE, SpanSetOut::tensionsStart)
            .values("tensions_end", FORCE, SpanSetOut::tensionsEnd)
            .number("per_degree", LENGTH_PER_TEMPERATURE, SpanSetOut::perDegree)
            .decimals(6)
            .number("per_span", NONE, SpanSetOut::perSpan)
            .number("per_height", NONE, SpanSetOut::perHeight)
            .number("per_length", NONE, SpanSetOut::perLength)
            .number("per_left_x", NONE, SpanSetOut::perLeftX)
            .number("per_left_z", NONE, SpanSetOut::perLeftZ)
            .objects("clamps", SpanSetOut::clamps, CLAMP)
            .objects(
                    "marks",
                    SpanSetOut::clampsByTemperature,
                    Keys.<List<ClampMark>>of().objects("clamps", all -> all, CLAMP))
            .when(SiteKeys::listsMarks)
            .values("pin_to_pin_lengths", LENGTH, SpanSetOut::pinToPinLengths)
            .values("shop_lengths", LENGTH, SpanSetOut::shopLengths);

    static final Keys<Section> ROPE = Keys.<Section>of()
            .text("rope", Section::name)
            .when(rope -> !rope.name().isEmpty())
            .number("rope_area", AREA, Section::area)
            .number("rope_modulus", STRESS, Section::modulus);

    private static final Keys<SetOutSheet.Strand> STRAND = Keys.<SetOutSheet.Strand>of()
            .text("name", SetOutSheet.Strand::name)
            .number("offset", LENGTH, SetOutSheet.Strand::offset)
            .values("marks", LENGTH, SetOutSheet.Strand::marks)
            .objects(
                    "spans", SetOutSheet.Strand::levels, Keys.<List<Double>>of().values("levels", LENGTH, all -> all));

    static final Keys<SetOutSheet> SET_OUT = Keys.<SetOutSheet>of()
            .values("temperature_changes", TEMPERATURE, SetOutSheet::temperatureChanges)
            .number("proof_load", FORCE, SetOutSheet::proofLoad)
            .number("shop_temperature_change", TEMPERATURE, SetOutSheet::shopTemperatureChange)
            .objects("spans", SetOutSheet::spans, SPAN_SET_OUT)
            .objects("strands", SetOutSheet::strands, STRAND);

    static final Keys<AsBuilt.CorrectedSpan> CORRECTED_SPAN = Keys.<AsBuilt.CorrectedSpan>of()
            .number("unstressed_length", LENGTH, AsBuilt.CorrectedSpan::unstressedLength)
            .number("length_change", LENGTH, AsBuilt.CorrectedSpan::lengthChange)
            .objects("clamps", AsBuilt.CorrectedSpan::clamps, CLAMP)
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

    static boolean listsMarks(SpanSetOut span) {
        return (long) span.clamps().size() * span.levels().size() <= MOST_MARKS;
    }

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
