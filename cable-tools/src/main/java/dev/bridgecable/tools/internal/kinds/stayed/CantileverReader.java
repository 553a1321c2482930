package dev.bridgecable.tools.internal.kinds.stayed;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.stayed.Cantilever;
import dev.bridgecable.tools.internal.yaml.Entry;

/** Reads the request for a cantilever plan. */
final class CantileverReader {
    static final String METHOD =
            "The cantilever plan's extensions come from linear programs that favour few resets, repeated on full solves of every stage.";

    private CantileverReader() {}

    static Cantilever read(Entry entry) {
        entry.allow("crane", "falsework", "min_stress", "max_stress");
        Cantilever request = Cantilever.byCrane(entry.quantity("crane", FORCE, 0));
        for (Entry length : entry.list("falsework")) {
            Cantilever before = request;
            length.allow("from", "to");
            request = length.guard(() -> before.withFalsework(
                    length.get("from").quantity(LENGTH), length.get("to").quantity(LENGTH)));
        }
        request = entry.applied(request, "min_stress", STRESS, Cantilever::withMinStress);
        return entry.applied(request, "max_stress", STRESS, Cantilever::withMaxStress);
    }
}
