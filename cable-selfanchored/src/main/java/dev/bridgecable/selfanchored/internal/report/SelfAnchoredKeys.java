package dev.bridgecable.selfanchored.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.report.GirderKeys;
import dev.bridgecable.report.Keys;
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import dev.bridgecable.selfanchored.SelfAnchoredState;
import dev.bridgecable.selfanchored.SpatialHanger;
import dev.bridgecable.selfanchored.SpatialSegment;
import dev.bridgecable.selfanchored.SpatialSpan;
import java.util.Locale;

/** The keys of a self-anchored bridge's results. */
public final class SelfAnchoredKeys {
    static final Keys<SpatialHanger> HANGER = Keys.<SpatialHanger>of()
            .including(SpatialHanger::name, Keys.NAME_IF_ANY)
            .noColumn()
            .number("deck_y", LENGTH, hanger -> hanger.foot().y())
            .number("deck_z", LENGTH, hanger -> hanger.foot().z())
            .number("force", FORCE, SpatialHanger::force)
            .number("transverse_force", FORCE, SpatialHanger::transverseForce)
            .number("top_tension", FORCE, SpatialHanger::topTension)
            .optional("unstressed_length", LENGTH, SpatialHanger::unstressedLength)
            .number("max_stress", STRESS, SpatialHanger::maxStress)
            .optional("safety_factor", NONE, SpatialHanger::safetyFactor)
            .decimals(2);

    static final Keys<SpatialSegment> SEGMENT = Keys.<SpatialSegment>of()
            .optional("unstressed_length", LENGTH, SpatialSegment::unstressedLength)
            .number("transverse_force", FORCE, SpatialSegment::transverseForce)
            .number("vertical_force_start", FORCE, SpatialSegment::verticalForceStart)
            .number("vertical_force_end", FORCE, SpatialSegment::verticalForceEnd)
            .number("max_tension", FORCE, SpatialSegment::maxTension);

    static final Keys<SpatialSpan> SPAN_SHAPE = Keys.<SpatialSpan>of()
            .number("horizontal_force", FORCE, SpatialSpan::horizontalForce)
            .number("mid_span_z", LENGTH, SpatialSpan::midSpanZ)
            .optional("unstressed_length", LENGTH, SpatialSpan::unstressedLength)
            .number("max_tension", FORCE, SpatialSpan::maxTension)
            .number("max_stress", STRESS, SpatialSpan::maxStress)
            .optional("safety_factor", NONE, SpatialSpan::safetyFactor)
            .decimals(2);

    static final Keys<SpatialSpan> SPAN_FORCES = Keys.<SpatialSpan>of()
            .number("transverse_force_start", FORCE, SpatialSpan::transverseForceStart)
            .number("transverse_force_end", FORCE, SpatialSpan::transverseForceEnd)
            .number("vertical_force_start", FORCE, SpatialSpan::verticalForceStart)
            .number("vertical_force_end", FORCE, SpatialSpan::verticalForceEnd);

    static final Keys<SpatialSpan> SPAN = SPAN_SHAPE
            .including(span -> span, SPAN_FORCES)
            .objects("nodes", SpatialSpan::nodes, Keys.POINT)
            .objects("hangers", SpatialSpan::hangers, HANGER)
            .objects("segments", SpatialSpan::segments, SEGMENT)
            .when(span -> span.unstressedLength().isPresent())
            .optionalObject("history", SpatialSpan::history, Keys.HISTORY);

    private static final Keys<SelfAnchoredState> STATE = Keys.<SelfAnchoredState>of()
            .objects("spans", SelfAnchoredState::spans, SPAN)
            .including(state -> DeadLoadState.of(state.balance()), GirderKeys.FINISHED)
            .object("closure", SelfAnchoredState::closure, Keys.CLOSURE);

    public static final Keys<SelfAnchoredResult> RESULT = Keys.<SelfAnchoredResult>of()
            .text("method", result -> result.method().name().toLowerCase(Locale.ROOT))
            .object("finished", SelfAnchoredResult::finished, STATE)
            .optionalObject("history", SelfAnchoredResult::history, Keys.HISTORY);

    private SelfAnchoredKeys() {}
}
