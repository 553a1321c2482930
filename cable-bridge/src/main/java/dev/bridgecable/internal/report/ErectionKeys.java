package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.staging.SiteWork;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Point;
import dev.bridgecable.report.Keys;
import dev.bridgecable.structure.ErectionResult.StageEnvelope;
import dev.bridgecable.structure.ErectionResult;
import dev.bridgecable.structure.LoadedState.LoadedRope;
import dev.bridgecable.structure.LoadedState.LoadedSaddle;
import dev.bridgecable.structure.LoadedState.LoadedSpan;
import dev.bridgecable.structure.StagedState.BearingMisfit;
import dev.bridgecable.structure.StagedState.GirderTip;
import dev.bridgecable.structure.StagedState.JointMisfit;
import dev.bridgecable.structure.StagedState.LoadedProp;
import dev.bridgecable.structure.StagedState.SaddleMove;
import dev.bridgecable.structure.StagedState;
import java.util.List;
import java.util.stream.IntStream;

/** The keys of stages of erection: those of a loaded state, and more. */
public final class ErectionKeys {
    /** A part of a stage's state; it is numbered from 1 among those that exist. */
    public record Staged<T>(StagedState stage, int number, T part) {}

    static final Keys<LoadedProp> PROP = Keys.<LoadedProp>of()
            .number("x", LENGTH, LoadedProp::x)
            .number("reaction", FORCE, LoadedProp::reaction)
            .number("gap", LENGTH, LoadedProp::gap);

    static final Keys<GirderTip> TIP = Keys.<GirderTip>of()
            .number("x", LENGTH, GirderTip::x)
            .number("z", LENGTH, GirderTip::z)
            .number("dz", LENGTH, GirderTip::dz);

    static final Keys<JointMisfit> MISFIT = Keys.<JointMisfit>of()
            .number("from", LENGTH, JointMisfit::from)
            .number("to", LENGTH, JointMisfit::to)
            .number("dx", LENGTH, JointMisfit::dx)
            .number("dz", LENGTH, JointMisfit::dz)
            .number("pitch", ANGLE, JointMisfit::pitch)
            .number("force", FORCE, JointMisfit::force)
            .number("moment", MOMENT, JointMisfit::moment);

    static final Keys<BearingMisfit> LANDING = Keys.<BearingMisfit>of()
            .text("bearing", BearingMisfit::bearing)
            .number("dz", LENGTH, BearingMisfit::dz)
            .number("force", FORCE, BearingMisfit::force);

    static final Keys<SaddleMove> MOVE = Keys.<SaddleMove>of()
            .text("saddle", SaddleMove::saddle)
            .count("steps_done", SaddleMove::stepsDone)
            .number("travel", LENGTH, SaddleMove::travel)
            .number("offset", LENGTH, SaddleMove::offset)
            .number("force", FORCE, SaddleMove::force)
            .number("peak_tower_deflection", LENGTH, SaddleMove::peakTowerDeflection);

    static final Keys<StagedState> BUCKLING = Keys.<StagedState>of()
            .optional("buckling_factor", NONE, StagedState::bucklingFactor)
            .digits(4);

    static final Keys<Staged<LoadedRope>> HANGER = extended(StateKeys.HANGER);
    static final Keys<Staged<LoadedRope>> STAY = extended(StateKeys.STAY);

    public static final Keys<Staged<LoadedSpan>> SPAN = Keys.<Staged<LoadedSpan>>of()
            .including(Staged::part, StateKeys.SPAN_FORCES)
            .number("mid_span_z", LENGTH, span -> span.stage.midSpanZ(span.number))
            .objects("nodes", span -> span.stage.nodes(span.number), Keys.of(Point.class))
            .objects("hangers", span -> staged(span.stage, span.part.hangers()), HANGER);

    public static final Keys<Staged<LoadedSaddle>> SADDLE = Keys.<Staged<LoadedSaddle>>of()
            .text("name", saddle -> saddle.part.name())
            .number("offset", LENGTH, saddle -> saddle.stage.offset(saddle.part.name()))
            .optional("unbalanced_force", FORCE, saddle -> saddle.part.unbalancedForce())
            .optional("slip_safety", NONE, saddle -> saddle.part.slipSafety())
            .when(saddle -> saddle.part.unbalancedForce().isPresent())
            .digits(4);

    static final Keys<SiteWork> WORK = Keys.<SiteWork>of()
            .text("action", SiteWork::action)
            .text("member", SiteWork::member)
            .optional("force", FORCE, SiteWork::force)
            .optional("extension_or_offset", LENGTH, SiteWork::setting);

    public static final Keys<StagedState> STAGE = stage(SPAN);

    public static final Keys<ErectionResult> RESULT = Keys.<ErectionResult>of()
            .object(
                    "plan",
                    result -> result,
                    Keys.<ErectionResult>of()
                            .count("operations", result -> result.operations().orElseThrow()))
            .when(result -> result.operations().isPresent())
            .objects("stages", ErectionResult::stages, STAGE)
            .varied("stage_envelopes", ErectionResult::envelopes, range -> envelope(range.dimension()));

    private ErectionKeys() {}

    /** Returns a stage's keys, with these for its spans. */
    public static Keys<StagedState> stage(Keys<Staged<LoadedSpan>> span) {
        return Keys.<StagedState>of()
                .text("name", stage -> stage.stage().name())
                .object("girder", StagedState::state, StateKeys.GIRDER)
                .objects("towers", stage -> stage.state().towers(), StateKeys.TOWER)
                .objects("spans", stage -> staged(stage, stage.state().spans()), span)
                .objects("stays", stage -> staged(stage, stage.state().stays()), STAY)
                .objects("saddles", stage -> staged(stage, stage.state().saddles()), SADDLE)
                .objects("props", StagedState::props, PROP)
                .objects("tips", StagedState::tips, TIP)
                .objects("closures", StagedState::misfits, MISFIT)
                .objects("landings", StagedState::landings, LANDING)
                .objects("moves", StagedState::moves, MOVE)
                .including(stage -> stage, BUCKLING)
                .object("closure", stage -> stage.state().closure(), Keys.of(Closure.class));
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

    public static <T> List<Staged<T>> staged(StagedState stage, List<T> parts) {
        return IntStream.range(0, parts.size())
                .mapToObj(i -> new Staged<>(stage, i + 1, parts.get(i)))
                .toList();
    }

    private static Keys<Staged<LoadedRope>> extended(Keys<LoadedRope> keys) {
        return Keys.<Staged<LoadedRope>>of()
                .including(Staged::part, keys)
                .number("extension", LENGTH, rope -> rope.stage.extension(rope.part));
    }
}
