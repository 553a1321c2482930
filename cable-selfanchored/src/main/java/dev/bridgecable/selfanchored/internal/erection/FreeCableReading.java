package dev.bridgecable.selfanchored.internal.erection;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.internal.report.SetOutTables;
import dev.bridgecable.internal.service.Framework;
import dev.bridgecable.internal.span.CableWarnings;
import dev.bridgecable.internal.span.SetOutRequest;
import dev.bridgecable.internal.staging.BuiltStage;
import dev.bridgecable.internal.staging.Erector;
import dev.bridgecable.internal.staging.SolvedStages;
import dev.bridgecable.internal.staging.StageReading;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.structure.BridgeParts.SpanPart;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Review;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.selfanchored.FreeCable;
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import dev.bridgecable.selfanchored.internal.report.FreeCableReport;
import dev.bridgecable.structure.CableSetOut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The one {@link FreeCable}. */
public final class FreeCableReading implements FreeCable {
    private record Strand(String name, double offset, List<BareSpan> spans) implements CableSetOut.SaggedStrand {
        @Override
        public List<List<Double>> levels() {
            return new ComputedList<>(spans.size(), i -> spans.get(i).levels(offset));
        }

        @Override
        public List<Double> marks() {
            double[] marks =
                    spans.stream().mapToDouble(span -> span.length(offset)).toArray();
            Arrays.parallelPrefix(marks, Double::sum);
            return DoubleStream.of(marks).boxed().toList();
        }
    }

    private record Sheet(
            List<Double> temperatureChanges,
            double proofLoad,
            double shopTemperatureChange,
            List<BareSpan> spans,
            List<Strand> strands)
            implements CableSetOut {
        @Override
        public String toString() {
            return "\n" + SetOutTables.levels(this) + "\n\n" + SetOutTables.adjustments(this);
        }
    }

    private final StageReading stage;
    private final List<List<Double>> pinToPin;
    private final SetOutRequest request;
    private final Sheet sheet;

    private FreeCableReading(StageReading stage, List<List<Double>> pinToPin, SetOutRequest request) {
        this.stage = stage;
        this.pinToPin = pinToPin;
        this.request = request;
        List<BareSpan> spans = IntStream.range(0, pinToPin.size())
                .mapToObj(i -> new BareSpan(stage, i, pinToPin.get(i), request))
                .toList();
        // A temperature that no cable can take is refused here, and not when a table is read.
        spans.forEach(span -> List.copyOf(span.levels()));
        sheet = new Sheet(
                request.temperatureChanges(),
                request.proofLoad(),
                request.shopTemperatureChange(),
                spans,
                request.strands().stream()
                        .map(strand -> new Strand(strand.name(), strand.offset(), spans))
                        .toList());
    }

    public static FreeCableReading of(SelfAnchoredResult result, double temperatureChange) {
        Require.finite("temperature_change", temperatureChange);
        Framework structure = Framework.of(result.structure());
        Erector erector = new Erector(structure, FreeCableStage.props(structure.layOut()));
        BridgeMesh bridge = erector.bridge();
        List<List<Double>> pinToPin = new ArrayList<>();
        for (SpanPart span : bridge.spans()) {
            double[] fittings = result.bridge()
                    .spans()
                    .get(pinToPin.size())
                    .hangers()
                    .map(Hangers::fittings)
                    .orElse(new double[0]);
            pinToPin.add(span.hangers().stream()
                    .map(hanger -> SetOutRequest.pinToPin(
                            bridge.cable(hanger.member()).length(),
                            fittings.length == 0 ? 0 : fittings[fittings.length == 1 ? 0 : hanger.number() - 1],
                            hanger.place()))
                    .toList());
        }
        BuiltStage free = FreeCableStage.solve(erector, FreeCableStage.props(bridge), temperatureChange);
        return new FreeCableReading(
                new StageReading(erector, erector.start(), free), pinToPin, SetOutRequest.at(temperatureChange));
    }

    public FreeCableReading with(SetOutRequest other) {
        return new FreeCableReading(stage, pinToPin, other);
    }

    @Override
    public StageReading stage() {
        return stage;
    }

    @Override
    public CableSetOut setOut() {
        return sheet;
    }

    @Override
    public FreeCable withTemperatures(double... changes) {
        return with(request.withTemperatures(changes));
    }

    @Override
    public FreeCable withStrand(String name, double offset) {
        return with(request.withStrand(name, offset));
    }

    @Override
    public FreeCable withShop(double proofLoad, double temperatureChange) {
        return with(request.withShop(proofLoad, temperatureChange));
    }

    @Override
    public List<Table> tables() {
        return FreeCableReport.tables(this);
    }

    @Override
    public Review review() {
        Review review = new Review();
        review.addAll(new Place("the free cable", "free_cable"), SolvedStages.doubts(stage));
        List<RopePart> hangers = stage.bridge().spans().stream()
                .flatMap(span -> span.hangers().stream())
                .toList();
        CableWarnings.tensions(
                review,
                "hanger under proof load",
                request.proofLoad() > 0 ? hangers.size() : 0,
                i -> new Place("set-out, " + hangers.get(i).place().label(), "set_out.proof_load"),
                i -> stage.bridge().section(hangers.get(i).member()),
                i -> request.proofLoad(),
                0);
        return review;
    }

    @Override
    public List<Drawing> drawings() {
        return FreeCableReport.drawings(this);
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
