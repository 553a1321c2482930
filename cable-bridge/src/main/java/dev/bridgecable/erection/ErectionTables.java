package dev.bridgecable.erection;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.report.Stacked;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Numbered;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.statics.LoadCases;
import java.util.List;

/** The tables of stages of erection: those of their states, and more. */
final class ErectionTables {
    static final Keys<StagedState> BUCKLING = Keys.<StagedState>of()
            .optional("buckling_factor", NONE, StagedState::bucklingFactor)
            .digits(4);

    private ErectionTables() {}

    static List<Table> of(ErectionResult result) {
        Stacked<StagedState> all =
                new Stacked<>("stage", result.stages(), stage -> stage.stage().name());
        String plan = result.plan()
                .map(own -> "The plan, in " + own.operations() + " operations")
                .orElse("Stages");
        List<StageEnvelope> ranges = result.envelopes();
        return Tables.summariesFirst(
                new LoadCases(result.stages().stream().map(StagedState::state).toList()).tables("stage"),
                List.of(
                        all.table("site_sheet", plan + ": what to set", StagedState::work)
                                .columns(Numbered::item, Keys.of(SiteWork.class))
                                .build(),
                        all.table(
                                        "stage_misfits",
                                        "Stages: the misfit of each joint, just before it is closed",
                                        StagedState::misfits)
                                .columns(Numbered::item, Keys.of(StagedState.JointMisfit.class))
                                .build(),
                        all.table(
                                        "stage_landings",
                                        "Stages: the misfit at each bearing, just before the girder lands",
                                        StagedState::landings)
                                .columns(Numbered::item, Keys.of(StagedState.BearingMisfit.class))
                                .build(),
                        all.detail(
                                "stage_tips",
                                "Stages: the levels of the girder's tips",
                                StagedState::tips,
                                Keys.of(StagedState.GirderTip.class)),
                        all.detail(
                                "stage_moves",
                                "Stages: the saddles' moves",
                                StagedState::moves,
                                Keys.of(StagedState.SaddleMove.class)),
                        all.detail(
                                "stage_buckling",
                                "Stages: buckling in space",
                                stage -> stage.bucklingFactor().isPresent() ? List.of(stage) : List.of(),
                                BUCKLING),
                        all.detail(
                                "stage_props",
                                "Stages: props",
                                StagedState::props,
                                Keys.of(StagedState.LoadedProp.class))),
                List.of(
                        ranges("forces", FORCE, ranges),
                        ranges("moments", MOMENT, ranges),
                        ranges("movements", LENGTH, ranges)));
    }

    static Keys<StageEnvelope> envelope(Dimension dimension) {
        return Keys.<StageEnvelope>of()
                .text("member", StageEnvelope::member)
                .text("quantity", StageEnvelope::quantity)
                .number("min", dimension, StageEnvelope::min)
                .count("min_stage", StageEnvelope::minStage)
                .number("max", dimension, StageEnvelope::max)
                .count("max_stage", StageEnvelope::maxStage);
    }

    /** One table for each dimension, since a column has one. */
    private static Table ranges(String plural, Dimension dimension, List<StageEnvelope> ranges) {
        return Tables.of(
                        "stage_envelope_" + plural,
                        "Over all stages: " + plural,
                        ranges.stream()
                                .filter(range -> range.dimension() == dimension)
                                .toList())
                .detail()
                .phrase("member", StageEnvelope::place)
                .columns(envelope(dimension).without("member"))
                .build();
    }
}
