package dev.bridgecable.suspension;

import dev.bridgecable.internal.Place;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.model.Table;
import dev.bridgecable.suspension.internal.SuspensionFrame;
import dev.bridgecable.suspension.internal.design.Design;
import dev.bridgecable.suspension.internal.jacking.Schedule;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.report.MethodComparison;
import dev.bridgecable.suspension.internal.setting.HungCable;
import dev.bridgecable.suspension.internal.setting.NonSlipSolver;
import dev.bridgecable.suspension.internal.setting.Setting;
import dev.bridgecable.suspension.internal.setting.SettingSolver;
import dev.bridgecable.suspension.internal.setting.StagePlan;
import dev.bridgecable.suspension.internal.site.Correction;
import dev.bridgecable.suspension.internal.site.Refit;
import dev.bridgecable.suspension.internal.site.Sagging;
import dev.bridgecable.suspension.internal.site.StageSpec;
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
    private final Requests requests;
    private final Design design;
    private final HungCable free;

    private Analysis(Requests requests, Design design, HungCable free) {
        this.requests = requests;
        this.design = design;
        this.free = free;
    }

    static SuspensionResult solve(SuspensionBridge bridge, SuspensionMethod method, FreeCableSolver solver) {
        Requests requests = bridge.requests;
        Design design = design(bridge.layout, method);
        HungCable free = Problem.within(new Place("free cable", ""), () -> {
            Setting bare = design.bare(requests.freeTemperatureChange);
            return solver == FreeCableSolver.NEWTON
                    ? SettingSolver.solve(bare, design.equilibrium())
                    : NonSlipSolver.solve(bare, design.equilibrium(), design.layout());
        });
        Analysis analysis = new Analysis(requests, design, free);
        SuspensionState finished =
                new SuspensionState("finished", design.equilibrium(), design.spans(), requests.friction, false);
        return new SuspensionResult(
                bridge, method, finished, analysis.state("free cable", free), analysis.extras(finished));
    }

    static List<Table> compare(CableLayout layout) {
        // With no hangers the nodal line is one straight bar, which cannot meet a control below its chord.
        boolean oneBar = layout.target() != null
                && layout.spans().get(layout.controlled()).hangers().count() == 0;
        Map<String, List<SpanState>> byMethod = new LinkedHashMap<>();
        for (SuspensionMethod method : SuspensionMethod.values()) {
            if (method != SuspensionMethod.NODAL_LINE || !oneBar) {
                String name = method.name().toLowerCase(Locale.ROOT);
                Design design = Problem.within(new Place(name.replace('_', ' '), ""), () -> design(layout, method));
                byMethod.put(name, design.spans().stream().map(SpanState::new).toList());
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

    private SuspensionResult.Extras extras(SuspensionState finished) {
        List<StagePlan> written = StageSpec.plans(
                design, requests.stages.stream().map(stage -> stage.spec).toList());
        Optional<Schedule> schedule = Optional.ofNullable(requests.jacking)
                .map(rules -> Schedule.plan(
                        written,
                        RequestChecks.plannedSaddles(design.layout(), requests),
                        design.layout(),
                        free,
                        rules,
                        requests.friction));
        List<SuspensionState> stages = new ArrayList<>();
        HungCable state = free;
        for (StagePlan plan : schedule.map(Schedule::stages).orElse(written)) {
            state = plan.solve(state);
            stages.add(state(plan.name(), state));
        }
        return new SuspensionResult.Extras(
                List.copyOf(stages),
                schedule.map(JackingPlan::new),
                Optional.ofNullable(requests.setOut).map(this::setOut),
                requests.surveys.isEmpty() ? Optional.empty() : Optional.of(asBuilt()),
                Optional.ofNullable(requests.tolerances).map(this::study),
                requests.zeroDisplacement ? List.of(SuspensionFrame.check(finished)) : List.of());
    }

    private SetOutSheet setOut(SetOut request) {
        return new SetOutSheet(
                request,
                Problem.within(
                        new Place("set-out", "set_out"),
                        () -> Sagging.of(design, free, requests.freeTemperatureChange, request.temperatureChanges)));
    }

    private AsBuilt asBuilt() {
        Correction correction = Correction.of(design, free, requests.freeTemperatureChange, requests.surveys);
        Refit refit = correction.refit();
        return new AsBuilt(
                new SuspensionState("as built", refit.equilibrium(), refit.spans(), requests.friction, true),
                correction);
    }

    private ToleranceStudy study(Tolerances request) {
        ErrorModel model = new ErrorModel(design, free, requests.freeTemperatureChange, request.deviations);
        return new ToleranceStudy(Problem.within(
                new Place("tolerance study", "tolerances"),
                () -> Study.of(model, request.samples, request.seed, request.threads, request.progress)));
    }

    private SuspensionState state(String name, HungCable cable) {
        return new SuspensionState(name, cable, design.shapes(cable), requests.friction, true);
    }
}
