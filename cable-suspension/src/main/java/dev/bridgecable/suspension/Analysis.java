package dev.bridgecable.suspension;

import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.report.Table;
import dev.bridgecable.suspension.internal.SuspensionOutline;
import dev.bridgecable.suspension.internal.design.Design;
import dev.bridgecable.suspension.internal.design.SuspendedGirder;
import dev.bridgecable.suspension.internal.jacking.JackingPlanner;
import dev.bridgecable.suspension.internal.jacking.Job;
import dev.bridgecable.suspension.internal.jacking.Schedule;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.report.MethodComparison;
import dev.bridgecable.suspension.internal.setting.HungCable;
import dev.bridgecable.suspension.internal.setting.HungSpan;
import dev.bridgecable.suspension.internal.setting.NonSlipSolver;
import dev.bridgecable.suspension.internal.setting.PullBack;
import dev.bridgecable.suspension.internal.setting.Setting;
import dev.bridgecable.suspension.internal.setting.SettingSolver;
import dev.bridgecable.suspension.internal.setting.StagePlan;
import dev.bridgecable.suspension.internal.site.Correction;
import dev.bridgecable.suspension.internal.site.Lifting;
import dev.bridgecable.suspension.internal.site.Refit;
import dev.bridgecable.suspension.internal.site.Sagging;
import dev.bridgecable.suspension.internal.tolerance.ErrorModel;
import dev.bridgecable.suspension.internal.tolerance.Study;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Solves all that a bridge asks for, and wraps each internal solution as its public result. */
final class Analysis {
    private static final Place FREE = new Place("free cable", "");

    private final Requests requests;
    private final Design design;
    private final HungCable free;

    /** The free cable with its pulled-back towers as sliding saddles. */
    private final HungCable slid;

    private Analysis(Requests requests, Design design, FreeCableSolver solver) {
        this.requests = requests;
        this.design = design;
        Setting bare = Diagnostic.within(FREE, () -> design.bare(requests.freeTemperatureChange));
        slid = Diagnostic.within(
                FREE,
                () -> solver == FreeCableSolver.NEWTON
                        ? SettingSolver.solve(PullBack.sliding(bare), design.equilibrium())
                        : NonSlipSolver.solve(PullBack.sliding(bare), design.equilibrium(), design.layout()));
        free = Diagnostic.within(FREE, () -> PullBack.held(slid, bare));
    }

    static SuspensionResult solve(SuspensionBridge bridge, SuspensionMethod method, FreeCableSolver solver) {
        Requests requests = bridge.requests;
        Optional<DeadLoadState> girder = bridge.suspended.map(SuspendedGirder::solve);
        CableLayout layout = girder.map(state -> bridge.suspended.orElseThrow().loaded(state))
                .orElse(bridge.layout);
        Design design = design(layout, method);
        Analysis analysis = new Analysis(requests, design, solver);
        SuspensionState cable =
                new SuspensionState("finished", design.equilibrium(), design.spans(), requests.friction, false);
        SuspensionState finished = cable.carrying(girder, bridge.parts.towers(cable.spans()));
        return new SuspensionResult(
                bridge,
                layout,
                method,
                finished,
                analysis.state(FREE.label(), analysis.free, design.shapes(analysis.free)),
                analysis.extras(bridge, finished));
    }

    static List<Table> compare(CableLayout layout) {
        // With no hangers the nodal line is one straight bar, which cannot meet a control below its chord.
        boolean oneBar = layout.target() != null
                && layout.spans().get(layout.controlled()).hangers().count() == 0;
        Map<String, List<SpanState>> byMethod = new LinkedHashMap<>();
        for (SuspensionMethod method : SuspensionMethod.values()) {
            if (method != SuspensionMethod.NODAL_LINE || !oneBar) {
                String name = method.name().toLowerCase(Locale.ROOT);
                Design design = Diagnostic.within(new Place(name.replace('_', ' '), ""), () -> design(layout, method));
                byMethod.put(
                        name,
                        design.spans().stream()
                                .map(span -> new SpanState(design.equilibrium(), span))
                                .toList());
            }
        }
        return MethodComparison.tables(byMethod);
    }

    private static Design design(CableLayout layout, SuspensionMethod method) {
        return switch (method) {
            case CATENARY -> Design.exact(layout);
            case NODAL_LINE -> Design.nodalLine(layout);
            case PARABOLA -> Design.parabola(layout);
        };
    }

    private SuspensionResult.Extras extras(SuspensionBridge bridge, SuspensionState finished) {
        List<StagePlan> written = Lifting.plans(
                design, free, requests.stages.stream().map(stage -> stage.spec).toList());
        Optional<Schedule> schedule = Optional.ofNullable(requests.jacking)
                .map(request -> JackingPlanner.plan(
                        new Job(
                                design.layout(),
                                free,
                                RequestChecks.plannedSaddles(design.layout(), requests),
                                request.rules,
                                requests.friction),
                        written));
        List<SuspensionState> stages = new ArrayList<>();
        HungCable state = free;
        for (StagePlan plan : schedule.map(Schedule::stages).orElse(written)) {
            state = plan.solve(state);
            stages.add(state(plan.name(), state, design.shapes(state, plan.shares())));
        }
        return new SuspensionResult.Extras(
                List.copyOf(stages),
                schedule.map(JackingPlan::new),
                Optional.ofNullable(requests.setOut).map(this::setOut),
                requests.hasSurvey() ? Optional.of(asBuilt()) : Optional.empty(),
                Optional.ofNullable(requests.tolerances).map(this::study),
                requests.zeroDisplacement
                        ? List.of(SuspensionOutline.check(bridge, design.layout(), finished))
                        : List.of());
    }

    private SetOutSheet setOut(SetOut request) {
        return new SetOutSheet(
                request,
                Diagnostic.within(
                        new Place("set-out", "set_out"),
                        () -> Sagging.of(design, free, requests.freeTemperatureChange, request.temperatureChanges())));
    }

    private AsBuilt asBuilt() {
        Correction correction =
                Correction.of(design, free, requests.freeTemperatureChange, requests.surveys, requests.saddleSurveys);
        Refit refit = correction.refit();
        return new AsBuilt(state("as built", refit.equilibrium(), refit.spans()), correction);
    }

    private ToleranceStudy study(Tolerances request) {
        ErrorModel model = new ErrorModel(design, slid, requests.freeTemperatureChange, request.deviations);
        return new ToleranceStudy(Diagnostic.within(
                new Place("tolerance study", "tolerances"),
                () -> Study.of(model, request.samples, request.seed, request.threads, request.progress)));
    }

    private SuspensionState state(String name, HungCable cable, List<HungSpan> shapes) {
        return new SuspensionState(name, cable, shapes, requests.friction, true);
    }
}
