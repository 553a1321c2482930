package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.erection.SetOutSheet;
import dev.bridgecable.internal.report.SpanReport;
import dev.bridgecable.model.Point;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.Keys;

/** The result keys of a suspension bridge and its states. */
final class SuspensionKeys {
    /** A span's hangers are listed once any of them is up. */
    private static final Keys<SpanState> HUNG_SPAN = SpanReport.HUNG
            .without("hangers")
            .objects("hangers", SpanState::hangers, Keys.of(SpanState.Hanger.class))
            .when(span -> span.hangers().stream()
                    .anyMatch(hanger -> hanger.nodeLoad() > 0 || hanger.footZ().isPresent()));

    static final Keys<SaddleState> SADDLE_ANGLES = Keys.<SaddleState>of()
            .number("left_angle", ANGLE, SaddleState::leftAngle)
            .number("right_angle", ANGLE, SaddleState::rightAngle);

    static final Keys<SaddleState> SADDLE_AT_REST = SADDLE_ANGLES
            .object("left_tangent", SaddleState::leftTangent, Keys.of(Point.class))
            .object("fixed_point", SaddleState::fixedPoint, Keys.of(Point.class))
            .object("right_tangent", SaddleState::rightTangent, Keys.of(Point.class))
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

    private SuspensionKeys() {}

    /** Returns all that follows the finished state. */
    static Data of(SuspensionResult result) {
        Data free = Data.NONE.with("free_cable", state(result.freeCable(), HUNG_SPAN));
        return (result.stages().isEmpty()
                        ? free
                        : free.with(
                                "stages",
                                result.stages(),
                                (SuspensionState stage) ->
                                        Data.NONE.with("name", stage.name()).and(state(stage, HUNG_SPAN))))
                .with("jacking", result.jacking(), SiteKeys.JACKING::data)
                .with("set_out", result.setOut(), SetOutSheet::data)
                .with(
                        "as_built",
                        result.asBuilt(),
                        (AsBuilt built) -> Data.NONE
                                .with("spans", built.spans(), SiteKeys.CORRECTED_SPAN::data)
                                .with("finished", state(built.finished(), Keys.of(SpanState.class))))
                .with("tolerances", result.tolerances(), SiteKeys.TOLERANCES::data);
    }

    static Data supports(SuspensionState state, Keys<SaddleState> saddle) {
        return Data.NONE
                .with(
                        "saddles",
                        state.saddles(),
                        Keys.<SaddleState>of().text("name", SaddleState::name).including(same -> same, saddle)::data)
                .with("supports", state.reactions(), Data::of)
                .with("history", Data.of(state.history()));
    }

    private static Data state(SuspensionState state, Keys<SpanState> span) {
        return Data.NONE
                .with("spans", state.spans(), span::data)
                .and(supports(state, MOVED_SADDLE))
                .with("closure", Data.of(state.closure()));
    }
}
