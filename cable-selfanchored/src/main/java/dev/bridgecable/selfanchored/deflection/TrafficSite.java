package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.internal.Problem;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.selfanchored.deflection.internal.LinearBridge;
import dev.bridgecable.selfanchored.deflection.internal.Placer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one traffic load needs to know of its bridge, and the doubts that it raises there. */
final class TrafficSite {
    private final Placer placer;
    private final BayLayout layout;
    private final @Nullable UnitSystem units;
    private final String type;
    private final List<Problem> warnings = new ArrayList<>();

    TrafficSite(LinearBridge bridge, @Nullable UnitSystem units, String type) {
        this.units = units;
        this.type = type;
        placer = new Placer(bridge);
        layout = bridge.layout();
    }

    Placer placer() {
        return placer;
    }

    /** The only way from a code's figures to a model's, so none is ever taken in the wrong units. */
    UnitSystem units() {
        if (units == null) {
            throw Problem.of(
                            "{} has figures in kN and m, and this bridge's units are not stated. Call"
                                    + " units(UnitSystem.KILONEWTON_METRE), or the one that applies, on its builder.",
                            type)
                    .about("units")
                    .invalid();
        }
        return units;
    }

    /** Converts a length to metres, rounded to a micron so that a code's limit is not missed by a last bit. */
    double inMetres(double length) {
        return Math.rint(length / units().metre * 1e6) / 1e6;
    }

    /** Returns the codes' L [m]. */
    double longestSpan() {
        return inMetres(layout.longestSpan());
    }

    void unconfirmed(String figures) {
        warnings.add(Problem.of(
                        "{}: no source at hand confirms {}. Check against the code before you rely on it.",
                        type,
                        figures)
                .about("type"));
    }

    List<Problem> warnings() {
        return warnings;
    }
}
