package dev.bridgecable.selfanchored;

import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.erection.SetOut;
import dev.bridgecable.erection.SetOutSheet;
import dev.bridgecable.erection.SpanSetOut;
import dev.bridgecable.erection.StagedState;
import dev.bridgecable.internal.staging.BuiltStage;
import dev.bridgecable.internal.staging.Erector;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.Mesher;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.selfanchored.internal.erection.BareSpan;
import dev.bridgecable.selfanchored.internal.erection.FreeCableStage;
import dev.bridgecable.statics.LoadedState;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The bare cables on free saddles, over the bare girder on a prop at every hanger. Girder and towers are then longer than
 * in the finished bridge, and a spatial cable hangs in vertical planes. Immutable.
 */
public final class FreeCable implements Result {
    private final SelfAnchoredBridge model;
    private final StagedState stage;
    private final SetOutSheet sheet;
    private final boolean asked;

    private FreeCable(SelfAnchoredBridge model, StagedState stage, SetOut request, boolean asked) {
        this.model = model;
        this.stage = stage;
        this.asked = asked;
        sheet = new SetOutSheet(
                request,
                model.supportNames(),
                IntStream.range(0, model.spans().size())
                        .mapToObj(i -> new BareSpan(stage, i)
                                .setOut(
                                        request,
                                        model.spans()
                                                .get(i)
                                                .hangers()
                                                .map(Hangers::fittings)
                                                .orElse(new double[0])))
                        .toList());
    }

    static FreeCable of(SelfAnchoredResult result, double temperatureChange) {
        Require.finite("temperature_change", temperatureChange);
        Mesher structure = result.structure().mesher();
        Erector erector = new Erector(structure, FreeCableStage.props(structure.layOut()));
        BuiltStage free = FreeCableStage.solve(erector, FreeCableStage.props(erector.bridge()), temperatureChange);
        return new FreeCable(
                result.bridge(), new StagedState(erector, erector.start(), free), SetOut.at(temperatureChange), false);
    }

    /** Returns it as a stage, with the saddles' offsets and the clamps' places. */
    public StagedState stage() {
        return stage;
    }

    /** Returns the levels to sag to, the clamps' marks and the hangers' cutting list; by default at its own temperature. */
    public SetOutSheet setOut() {
        return sheet;
    }

    /** Returns the same, with another set-out. */
    public FreeCable with(SetOut request) {
        return new FreeCable(model, stage, request, true);
    }

    @Override
    public Units units() {
        return model.units();
    }

    @Override
    public String title() {
        return "Free cable";
    }

    @Override
    public String description() {
        return "The free cable hangs bare on free saddles, over the bare girder on a prop at every hanger."
                + (asked ? "\n" + SetOutSheet.METHOD : "");
    }

    @Override
    public List<KeyFigure> keyFigures() {
        return new KeyFigure.Sheet()
                .largest(
                        "Largest saddle offset",
                        LENGTH,
                        stage.state().saddles(),
                        saddle -> stage.offset(saddle.name()),
                        LoadedState.LoadedSaddle::name)
                .list();
    }

    /** It has a stage's keys, in which each span also has its clamps' marks and its cutting list. */
    @Override
    public Data data() {
        Keys<SpanSetOut> cut = Keys.of(SpanSetOut.class).only("clamps", "pin_to_pin_lengths", "shop_lengths");
        Data own = Data.NONE.with(
                "free_cable",
                stage.data()
                        .replacing(
                                "spans",
                                IntStream.range(0, sheet.spans().size())
                                        .mapToObj(i -> Data.of(
                                                        stage.state().spans().get(i))
                                                .and(cut.data(sheet.spans().get(i))))
                                        .toList()));
        return asked ? own.with("set_out", sheet.data()) : own;
    }

    @Override
    public List<Table> tables() {
        List<LoadedState.LoadedSpan> spans = stage.state().spans();
        return Tables.summariesFirst(
                List.of(
                        Tables.indexed("free_cable_spans", "Free cable: spans", spans.size())
                                .count("span", i -> i + 1)
                                .columns(spans::get, Keys.of(LoadedState.LoadedSpan.class))
                                .build(),
                        Tables.of(
                                        "free_cable_saddles",
                                        "Free cable: the saddles' offsets",
                                        stage.state().saddles(),
                                        LoadedState.LoadedSaddle.class)
                                .build()),
                sheet.tables());
    }

    @Override
    public Review review() {
        Review review = new Review().addAll(new Place("the free cable", "free_cable"), stage.review());
        sheet.judge(review);
        return review;
    }

    /** Returns the elevation, and for a spatial cable its plan. */
    @Override
    public List<Drawing> drawings() {
        Drawing elevation = stage.drawing("free_cable", "The free cable, over the finished bridge");
        if (sheet.spans().stream()
                .flatMap(span -> span.clamps().stream())
                .allMatch(clamp -> clamp.swing().isEmpty())) {
            return List.of(elevation);
        }
        BridgeMesh bridge = stage.state().loaded().bridge();
        List<Integer> nodes = Stream.concat(
                        Stream.of(bridge.supports().get(0).node()),
                        bridge.spans().stream()
                                .flatMap(span -> span.segments().stream())
                                .map(segment -> bridge.cable(segment).end()))
                .toList();
        return List.of(
                elevation,
                Plot.of("free_cable_plan", "One cable in plan: how far the clamps swing")
                        .y("y", LENGTH)
                        .line(
                                "Free cable",
                                Points.of(
                                        nodes.stream()
                                                .map(stage.built().solution()::position)
                                                .toList(),
                                        Point::x,
                                        Point::y))
                        .line(
                                "Finished",
                                Points.of(
                                        nodes.stream()
                                                .map(bridge.mesh()::position)
                                                .toList(),
                                        Point::x,
                                        Point::y))
                        .build());
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
