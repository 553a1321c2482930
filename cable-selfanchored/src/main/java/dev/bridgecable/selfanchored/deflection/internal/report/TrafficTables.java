package dev.bridgecable.selfanchored.deflection.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.selfanchored.deflection.internal.report.QuantityNames.dimension;
import static dev.bridgecable.selfanchored.deflection.internal.report.QuantityNames.key;
import static dev.bridgecable.selfanchored.deflection.internal.report.QuantityNames.perForce;

import dev.bridgecable.internal.traffic.LoadModel;
import dev.bridgecable.internal.traffic.Lobes;
import dev.bridgecable.internal.traffic.PlacedLoads;
import dev.bridgecable.model.Amount;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import dev.bridgecable.selfanchored.deflection.Effect.Quantity;
import dev.bridgecable.selfanchored.deflection.Envelope;
import dev.bridgecable.selfanchored.deflection.Extreme;
import dev.bridgecable.selfanchored.deflection.InfluenceLine;
import dev.bridgecable.selfanchored.deflection.TrafficLoad;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.selfanchored.deflection.internal.theory.ClosedFormLine;
import dev.bridgecable.selfanchored.deflection.internal.theory.Stations;
import dev.bridgecable.traffic.MovingLoad;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The tables of influence lines and envelopes. */
public final class TrafficTables {
    private record Side(Envelope envelope, int sign) {
        Extreme of(Quantity quantity) {
            return DeflectionKeys.governing(envelope, quantity, sign);
        }
    }

    private TrafficTables() {}

    public static Table lineSummary(List<InfluenceLine> lines, Function<InfluenceLine, ClosedFormLine> closedForm) {
        List<Lobes> lobes =
                lines.stream().map(closedForm).map(ClosedFormLine::lobes).toList();
        TableBuilder<Integer> table = Tables.indexed(
                        "influence_lines", "Influence lines: peak ordinates, per unit force", lines.size())
                .count("line", i -> i + 1)
                .phrase("effect", i -> QuantityNames.phrase(lines.get(i).effect()))
                .unit(i -> perForce(lines.get(i).effect().quantity()));
        for (int sign : DeflectionKeys.SIGNS) {
            String side = sign > 0 ? "max" : "min";
            List<PlacedLoads> peaks =
                    lobes.stream().map(one -> one.concentrated(1, sign)).toList();
            table.amount(
                            side,
                            i -> Optional.of(new Amount(
                                    peaks.get(i).value(sign),
                                    perForce(lines.get(i).effect().quantity()))))
                    .digits(5)
                    .optional(
                            side + "_at",
                            LENGTH,
                            i -> peaks.get(i).points().stream()
                                    .mapToDouble(PlacedLoads.Force::x)
                                    .findFirst());
        }
        return table.build();
    }

    public static Table ordinates(List<InfluenceLine> lines) {
        double[] x = lines.isEmpty() ? new double[0] : lines.get(0).x();
        TableBuilder<Integer> table = Tables.indexed("ordinates", "Influence lines, per unit force", x.length)
                .detail()
                .number("x", LENGTH, row -> x[row]);
        for (int i = 0; i < lines.size(); i++) {
            InfluenceLine line = lines.get(i);
            Quantity quantity = line.effect().quantity();
            table.number("line_" + (i + 1) + "_" + key(quantity), perForce(quantity), row -> line.ordinate(x[row]))
                    .digits(5);
        }
        return table.build();
    }

    public static Table summary(List<Envelope> envelopes) {
        TableBuilder<Side> table = Tables.of("envelopes", "Envelopes: extremes along the girder", sides(envelopes))
                .columns(Side::envelope, DeflectionKeys.ENVELOPE, "name")
                .text("bound", side -> side.sign > 0 ? "max" : "min")
                .number(
                        "horizontal_force",
                        FORCE,
                        side -> side.of(Quantity.HORIZONTAL_FORCE).value());
        for (Quantity quantity : Stations.QUANTITIES) {
            table.number(
                            key(quantity),
                            dimension(quantity),
                            side -> side.of(quantity).value())
                    .optional(
                            key(quantity) + "_at",
                            LENGTH,
                            side -> side.of(quantity).effect().x())
                    .decimals(2);
        }
        return table.build();
    }

    public static Table traffic(List<Envelope> envelopes, Function<TrafficLoad, MovingLoad> moving) {
        return Tables.of("traffic", "Traffic", envelopes)
                .detail()
                .columns(DeflectionKeys.ENVELOPE, "name")
                .phrase(
                        "loads",
                        one -> LoadModel.phrase(one.loads().stream().map(moving).toList()))
                .build();
    }

    public static Table reactions(BayLayout layout, List<Envelope> envelopes) {
        int supports = layout.piers().size();
        return Tables.indexed("envelope_reactions", "Envelopes of the bearing forces", envelopes.size() * supports)
                .detail()
                .text("name", row -> envelopes.get(row / supports).name())
                .text("support", row -> layout.piers().get(row % supports).name())
                .number(
                        "reaction_max",
                        FORCE,
                        row -> envelopes.get(row / supports).reactionsMax()[row % supports])
                .number(
                        "reaction_min",
                        FORCE,
                        row -> envelopes.get(row / supports).reactionsMin()[row % supports])
                .build();
    }

    public static Table stations(List<Envelope> envelopes) {
        StationRows upper =
                new StationRows(envelopes.stream().map(Envelope::spansMax).toList());
        StationRows lower =
                new StationRows(envelopes.stream().map(Envelope::spansMin).toList());
        TableBuilder<Integer> table = upper.table(
                "envelope_stations",
                "Envelopes along the girder",
                i -> envelopes.get(i).name());
        for (Quantity quantity : Stations.QUANTITIES) {
            upper.addColumn(table, quantity, "_max");
            lower.addColumn(table, quantity, "_min");
        }
        return table.build();
    }

    public static Table governing(List<Envelope> envelopes) {
        return LoadTables.loads(
                "governing_loads",
                "Governing traffic, factored",
                sides(envelopes).stream()
                        .flatMap(side -> Stations.QUANTITIES.stream().map(side::of))
                        .map(Extreme::placement)
                        .toList());
    }

    private static List<Side> sides(List<Envelope> envelopes) {
        return envelopes.stream()
                .flatMap(envelope -> Stream.of(new Side(envelope, 1), new Side(envelope, -1)))
                .toList();
    }
}
