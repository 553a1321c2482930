package dev.bridgecable.suspension.internal.site;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.parts.Group;
import dev.bridgecable.structure.Stage;
import dev.bridgecable.suspension.internal.design.Design;
import dev.bridgecable.suspension.internal.setting.HungCable;
import dev.bridgecable.suspension.internal.setting.NodeShares;
import dev.bridgecable.suspension.internal.setting.Seat;
import dev.bridgecable.suspension.internal.setting.Setting;
import dev.bridgecable.suspension.internal.setting.SpanCable;
import dev.bridgecable.suspension.internal.setting.StagePlan;
import dev.bridgecable.suspension.internal.setting.Tether;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Goes through the stages in order, and keeps what each one leaves in force. */
public final class Lifting {
    private final Design design;
    private final double[][] deck;
    private final double[][] rigging;
    private final Seat[] seats;
    private final double[] locks;
    private double catwalk;
    private boolean finishedWeight;

    private Lifting(Design design, Setting free) {
        this.design = design;
        deck = Stream.of(free.cables).map(bare -> bare.loads).toArray(double[][]::new);
        rigging = deck.clone();
        seats = free.seats.clone();
        locks = free.locks.clone();
    }

    /** Returns each stage with all that the earlier ones left in force. */
    public static List<StagePlan> plans(Design design, HungCable free, List<Stage> stages) {
        Lifting lifting = new Lifting(design, free.setting);
        List<StagePlan> plans = new ArrayList<>();
        for (Stage stage : stages) {
            plans.add(Diagnostic.within(
                    StagePlan.place(plans.size(), stage.name()), () -> lifting.next(plans.size(), stage)));
        }
        return plans;
    }

    private StagePlan next(int index, Stage stage) {
        stage.all(Stage.Catwalk.class).forEach(given -> catwalk = given.weight());
        stage.all(Stage.CableWeight.class).forEach(given -> finishedWeight = given.finished());
        stage.all(Stage.SaddleSet.class)
                .forEach(given -> locks[design.layout().saddle(given.tower())] =
                        given.offset().orElse(Setting.FREE));
        for (Stage.Release release : stage.all(Stage.Release.class)) {
            int seat = design.layout().saddle(release.tower());
            seats[seat] = seats[seat].with(seats[seat].saddle(), 0);
        }
        SpanCable[] cables = new SpanCable[deck.length];
        List<NodeShares> shares = new ArrayList<>();
        for (int span = 0; span < cables.length; span++) {
            double[] ofDeck = deck[span].clone();
            double[] ofRigging = rigging[span].clone();
            deck[span] = ofDeck;
            rigging[span] = ofRigging;
            shares.add(new NodeShares(node -> ofDeck[node], node -> ofRigging[node]));
            SpanCable cut = design.spans().get(span).cable;
            double weight = finishedWeight ? cut.weight : cut.span.section().bareWeight();
            double[] loads = hang(cut, stage.all(Stage.Lift.class));
            cables[span] = new SpanCable(
                    cut.span,
                    cut.lengths,
                    loads,
                    Tether.of(cut.span, design.spans().get(span).hangerLengths, shares.get(span)),
                    weight + catwalk,
                    cut.compliance,
                    stage.loads().temperatureChange(Group.CABLE));
        }
        return new StagePlan(index, stage.name(), new Setting(cables, seats.clone(), locks.clone()), shares);
    }

    /** Sets a span's shares, and returns its nodes' loads. */
    private double[] hang(SpanCable cut, List<Stage.Lift> given) {
        int span = cut.span.index();
        double[] loads = new double[cut.loads.length];
        for (Stage.Lift load : given) {
            for (int node = load.from() - 1; load.span() == span + 1 && node < load.to(); node++) {
                if (load.kind() == Stage.Lift.Kind.FORCE) {
                    loads[node] += load.value();
                } else {
                    deck[span][node] = load.value();
                    rigging[span][node] = load.kind() == Stage.Lift.Kind.SHARE ? load.value() : 1;
                }
            }
        }
        double[] pull = cut.span.hangers().pull;
        for (int node = 0; node < loads.length; node++) {
            loads[node] += deck[span][node] * pull[node] + rigging[span][node] * (cut.loads[node] - pull[node]);
        }
        return loads;
    }
}
