package dev.bridgecable.suspension.internal.report;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.internal.report.GirderKeys;
import dev.bridgecable.internal.report.SetOutKeys;
import dev.bridgecable.model.Point;
import dev.bridgecable.report.Keys;
import dev.bridgecable.structure.CableSetOut;
import dev.bridgecable.suspension.AsBuilt;
import dev.bridgecable.suspension.SaddleState;
import dev.bridgecable.suspension.SpanState;
import dev.bridgecable.suspension.SupportReaction;
import dev.bridgecable.suspension.SuspensionResult;
import dev.bridgecable.suspension.SuspensionState;
import java.util.Locale;

/** The result keys of a suspension bridge and its states. */
public final class SuspensionKeys {
    static final Keys<Point> POINT =
            Keys.<Point>of().number("x", LENGTH, Point::x).number("z", LENGTH, Point::z);

    static final Keys<SpanState.Segment> SEGMENT = Keys.<SpanState.Segment>of()
            .number("unstressed_length", LENGTH, SpanState.Segment::unstressedLength)
            .number("vertical_force_start", FORCE, SpanState.Segment::verticalForceStart)
            .number("vertical_force_end", FORCE, SpanState.Segment::verticalForceEnd)
            .number("max_tension", FORCE, SpanState.Segment::maxTension);

    static final Keys<SpanState.Hanger> HANGER_FORCES = Keys.<SpanState.Hanger>of()
            .number("force", FORCE, SpanState.Hanger::force)
            .number("top_tension", FORCE, SpanState.Hanger::topTension)
            .number("sliding_force", FORCE, SpanState.Hanger::slidingForce)
            .optional("max_stress", STRESS, SpanState.Hanger::maxStress)
            .optional("safety_factor", NONE, SpanState.Hanger::safetyFactor);

    private static final Keys<SpanState.Hanger> HANGER = Keys.<SpanState.Hanger>of()
            .including(SpanState.Hanger::name, Keys.NAME_IF_ANY)
            .optional("unstressed_length", LENGTH, SpanState.Hanger::unstressedLength)
            .including(hanger -> hanger, HANGER_FORCES);

    static final Keys<SpanState.Hanger> DECK = Keys.<SpanState.Hanger>of()
            .optional("foot_z", LENGTH, SpanState.Hanger::footZ)
            .optional("kink", ANGLE, SpanState.Hanger::kink)
            .optional("joint_opening", LENGTH, SpanState.Hanger::jointOpening);

    static final Keys<SupportReaction> REACTION = Keys.<SupportReaction>of()
            .text("name", SupportReaction::name)
            .number("horizontal_reaction", FORCE, SupportReaction::horizontal)
            .number("vertical_reaction", FORCE, SupportReaction::vertical);

    private static final Keys<SpanState> SPAN = Keys.<SpanState>of()
            .number("horizontal_force", FORCE, SpanState::horizontalForce)
            .number("vertical_force_start", FORCE, SpanState::verticalForceStart)
            .number("vertical_force_end", FORCE, SpanState::verticalForceEnd)
            .number("mid_span_z", LENGTH, SpanState::midSpanZ)
            .number("sag", LENGTH, SpanState::sag)
            .number("max_tension", FORCE, SpanState::maxTension)
            .noColumn()
            .number("max_stress", STRESS, SpanState::maxStress)
            .optional("safety_factor", NONE, SpanState::safetyFactor)
            .objects("nodes", SpanState::nodes, POINT);

    /** A span of a state that fixes lengths: the finished one, as designed or as built. */
    static final Keys<SpanState> CUT_SPAN = Keys.<SpanState>of()
            .number("unstressed_length", LENGTH, SpanState::unstressedLength)
            .including(span -> span, SPAN)
            .optional("diameter", LENGTH, span -> span.section().diameter())
            .objects("segments", SpanState::segments, SEGMENT)
            .objects("hangers", SpanState::hangers, HANGER);

    static final Keys<SpanState> HUNG_SPAN = SPAN.objects(
                    "hangers", SpanState::hangers, HANGER.including(hanger -> hanger, DECK))
            .when(span -> span.hangers().stream()
                    .anyMatch(hanger -> hanger.nodeLoad() > 0 || hanger.footZ().isPresent()));

    static final Keys<SaddleState> SADDLE_ANGLES = Keys.<SaddleState>of()
            .number("left_angle", ANGLE, SaddleState::leftAngle)
            .number("right_angle", ANGLE, SaddleState::rightAngle);

    private static final Keys<SaddleState> SADDLE_AT_REST = SADDLE_ANGLES
            .object("left_tangent", SaddleState::leftTangent, POINT)
            .object("fixed_point", SaddleState::fixedPoint, POINT)
            .object("right_tangent", SaddleState::rightTangent, POINT)
            .optional("unbalanced_force", FORCE, SaddleState::unbalancedForce)
            .optional("tower_deflection", LENGTH, SaddleState::towerDeflection)
            .optional("slip_safety", NONE, SaddleState::slipSafety)
            .optional("pull_back", LENGTH, SaddleState::pullBack)
            .optional("pull_back_force", FORCE, SaddleState::pullBackForce);

    static final Keys<SaddleState> MOVED_SADDLE = Keys.<SaddleState>of()
            .number("offset", LENGTH, SaddleState::offset)
            .when(saddle -> !saddle.isRocker())
            .number("rotation", ANGLE, SaddleState::rotation)
            .when(SaddleState::isRocker)
            .including(saddle -> saddle, SADDLE_AT_REST);

    private static final Keys<SuspensionState> STAGE = Keys.<SuspensionState>of()
            .text("name", SuspensionState::name)
            .including(stage -> stage, state(HUNG_SPAN, MOVED_SADDLE));

    private static final Keys<AsBuilt> AS_BUILT = Keys.<AsBuilt>of()
            .objects("spans", AsBuilt::spans, SiteKeys.CORRECTED_SPAN)
            .object("finished", AsBuilt::finished, state(CUT_SPAN, MOVED_SADDLE));

    public static final Keys<SuspensionResult> RESULT = Keys.<SuspensionResult>of()
            .text(
                    "method",
                    result -> result.method().name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .object("finished", SuspensionResult::finished, state(CUT_SPAN, SADDLE_AT_REST))
            .object("free_cable", SuspensionResult::freeCable, state(HUNG_SPAN, MOVED_SADDLE))
            .objects("stages", SuspensionResult::stages, STAGE)
            .when(result -> !result.stages().isEmpty())
            .optionalObject("jacking", SuspensionResult::jacking, SiteKeys.JACKING)
            .optionalObject("set_out", result -> result.setOut().map(CableSetOut.class::cast), SetOutKeys.SET_OUT)
            .optionalObject("as_built", SuspensionResult::asBuilt, AS_BUILT)
            .optionalObject("tolerances", SuspensionResult::tolerances, SiteKeys.TOLERANCES);

    private SuspensionKeys() {}

    private static Keys<SuspensionState> state(Keys<SpanState> span, Keys<SaddleState> saddle) {
        Keys<SaddleState> named =
                Keys.<SaddleState>of().text("name", SaddleState::name).including(same -> same, saddle);
        return Keys.<SuspensionState>of()
                .objects("spans", SuspensionState::spans, span)
                .objects("saddles", SuspensionState::saddles, named)
                .objects("supports", SuspensionState::reactions, REACTION)
                .optionalObject("girder", SuspensionState::girder, GirderKeys.GIRDER)
                .objects("towers", SuspensionState::towers, GirderKeys.TOWER)
                .when(state -> !state.towers().isEmpty() || state.balance().isPresent())
                .optionalObject("balance", SuspensionState::balance, GirderKeys.BALANCE)
                .object("closure", SuspensionState::closure, Keys.CLOSURE)
                .object("history", SuspensionState::history, Keys.HISTORY);
    }
}
