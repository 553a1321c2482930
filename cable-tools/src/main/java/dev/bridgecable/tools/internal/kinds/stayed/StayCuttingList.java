package dev.bridgecable.tools.internal.kinds.stayed;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.TEMPERATURE;

import dev.bridgecable.internal.report.CuttingList.Rope;
import dev.bridgecable.internal.report.CuttingList;
import dev.bridgecable.internal.span.CableWarnings;
import dev.bridgecable.internal.span.SetOutRequest;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Review;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.tools.internal.kinds.structure.Findings;
import dev.bridgecable.tools.internal.output.Json;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Makes the stays' cutting list. A cable-stayed bridge's {@code set_out} says only how the shop measures. */
final class StayCuttingList {
    private StayCuttingList() {}

    /** Takes the stays with their whole unstressed lengths. The list is in JSON only where the model has {@code set_out}. */
    static Findings of(Entry model, List<Rope> ropes) {
        Optional<Entry> asked =
                model.find("set_out").map(entry -> entry.allow("proof_load", "shop_temperature_change", "fittings"));
        double fittings = size(asked, "fittings", LENGTH);
        CuttingList shop = new CuttingList(
                size(asked, "proof_load", FORCE),
                asked.map(entry -> entry.quantity("shop_temperature_change", TEMPERATURE, 0))
                        .orElse(0.0));

        List<Rope> cut = ropes.stream().map(rope -> less(rope, fittings)).toList();
        Review review = new Review();
        if (shop.proofLoad() > 0) {
            CableWarnings.tensions(
                    review,
                    "stay under proof load",
                    cut.size(),
                    i -> new Place("set-out, " + cut.get(i).name(), "set_out.proof_load"),
                    i -> cut.get(i).section(),
                    i -> shop.proofLoad(),
                    0);
        }
        Keys<Rope> keys = Keys.<Rope>of().text("name", Rope::name).including(rope -> rope, shop.keys());
        Table table = Tables.of("cutting_list", "Cutting list: stays on the +y side, of which any twin is alike", cut)
                .detail()
                .columns(keys)
                .build();
        Consumer<Json> json =
                out -> asked.ifPresent(given -> out.objects("cutting_list", cut, rope -> out.keys(rope, keys)));
        return new Findings(CuttingList.METHOD, List.of(table), List::of, review, json)
                .headed("Cutting list", List.of());
    }

    private static double size(Optional<Entry> asked, String key, Dimension dimension) {
        return asked.map(entry ->
                        entry.guard(() -> Require.notNegative(key, entry.quantity(key, dimension, 0), dimension)))
                .orElse(0.0);
    }

    private static Rope less(Rope rope, double fittings) {
        double length = SetOutRequest.pinToPin(rope.length(), fittings, new Place("stay " + rope.name(), "set_out"));
        return new Rope(rope.name(), rope.chainage(), rope.section(), length);
    }
}
