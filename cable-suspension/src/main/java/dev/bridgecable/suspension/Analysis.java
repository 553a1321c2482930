package dev.bridgecable.suspension;

import dev.bridgecable.erection.SetOut;
import dev.bridgecable.erection.SetOutSheet;
import dev.bridgecable.internal.deadload.FrameState;
import dev.bridgecable.internal.deadload.Mount;
import dev.bridgecable.internal.deadload.TowerFrame;
import dev.bridgecable.internal.structure.TowerAlone;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.suspension.internal.design.Design;
import dev.bridgecable.suspension.internal.jacking.JackingPlanner;
import dev.bridgecable.suspension.internal.jacking.Job;
import dev.bridgecable.suspension.internal.jacking.Schedule;
import dev.bridgecable.suspension.internal.setting.HungCable;
import dev.bridgecable.suspension.internal.setting.HungSpan;
import dev.bridgecable.suspension.internal.setting.NonSlipSolver;
import dev.bridgecable.suspension.internal.setting.PullBack;
import dev.bridgecable.suspension.internal.setting.Seat;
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
import java.util.List;
import java.util.Optional;

/** Solves all that a bridge asks for beyond its finished state, and wraps each internal solution as its public result. */
final class Analysis {
    private static final Place FREE = new Place("free cable", "");

    private final Requests requests;
    private final double friction;
    private final Design design;
    private final HungCable free;

    /** The free cable with its pulled-back towers as sliding saddles. */
    private final HungCable slid;

    Analysis(SuspensionBridge bridge, FrameState finished, Design design, FreeCableSolver solver) {
        requests = bridge.requests;
        friction = bridge.safety().friction();
        this.design = design;
        Setting bare = Diagnostic.within(
                FREE,
                () -> withoutStays(
                        design.bare(requests.freeTemperatureChange),
                        bridge.rigging().mounts(),
                        finished));
        slid = Diagnostic.within(
                FREE,
                () -> solver == FreeCableSolver.NEWTON
                        ? SettingSolver.solve(PullBack.sliding(bare), design.equilibrium())
                        : NonSlipSolver.solve(PullBack.sliding(bare), design.equilibrium(), design.layout()));
        free = Diagnostic.within(FREE, () -> PullBack.held(slid, bare));
    }

    /** A tower with stays has its design shape under them too, and the free cable hangs before they do. */
    private Setting withoutStays(Setting bare, List<Mount> mounts, FrameState finished) {
        Seat[] seats = bare.seats.clone();
        HungCable state = design.equilibrium();
        for (int i = 1; i < bare.spanCount(); i++) {
            Mount mount = mounts.get(i);
            Optional<TowerFrame> tower = finished.frame().tower(mount.name()).filter(TowerFrame::isBent);
            if (tower.isPresent()) {
                seats[i] = seats[i].released(new TowerAlone(finished.frame(), tower.get(), mount)
                        .released(
                                finished.forces(tower.get()),
                                state.poses[i].pullAtStart().minus(state.poses[i - 1].pullAtEnd())));
            }
        }
        return new Setting(bare.cables, seats, bare.locks);
    }

    SuspensionResult.Extras solve() {
        List<StagePlan> written = Lifting.plans(design, free, requests.stages);
        Optional<Schedule> schedule = Optional.ofNullable(requests.jacking)
                .map(request -> JackingPlanner.plan(
                        new Job(
                                design.layout(),
                                free,
                                RequestChecks.plannedSaddles(design.layout(), requests),
                                request.rules,
                                friction),
                        written));
        List<SuspensionState> stages = new ArrayList<>();
        HungCable state = free;
        for (StagePlan plan : schedule.map(Schedule::stages).orElse(written)) {
            state = plan.solve(state);
            stages.add(state(plan.name(), state, design.shapes(state, plan.shares())));
        }
        return new SuspensionResult.Extras(
                state(FREE.label(), free, design.shapes(free)),
                List.copyOf(stages),
                schedule.map(JackingPlan::new),
                Optional.ofNullable(requests.setOut).map(this::setOut),
                requests.hasSurvey() ? Optional.of(asBuilt()) : Optional.empty(),
                Optional.ofNullable(requests.tolerances).map(this::study));
    }

    private SetOutSheet setOut(SetOut request) {
        return Diagnostic.within(
                new Place("set-out", "set_out"),
                () -> Sagging.of(design, free, requests.freeTemperatureChange, request));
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
        return new SuspensionState(name, cable, shapes, friction, true);
    }
}
