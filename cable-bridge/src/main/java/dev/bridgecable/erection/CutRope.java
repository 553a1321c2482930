package dev.bridgecable.erection;

import static dev.bridgecable.model.Dimension.AREA;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.STRESS;
import static dev.bridgecable.model.Dimension.TEMPERATURE;

import dev.bridgecable.internal.span.CableWarnings;
import dev.bridgecable.internal.span.ShopLength;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.In;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Unlisted;
import java.util.List;

/**
 * One hanger or stay as the shop cuts it. A shop gets the list alone, so each row says which rope it is, of what, and how
 * it is measured.
 *
 * @param name the one that it was given, or an empty text
 * @param pinToPinLength L0, its unstressed length at the design temperature, less its fittings
 * @param shopLength {@code L0 (1 + αΔT)(1 + P/EA)}, under the proof load P and at the shop's temperature
 * @param chainage the x of its lower end
 * @param rope its section's name, or an empty text
 */
public record CutRope(
        String name,
        @Unlisted Place place,
        @Unlisted Section section,
        @In(LENGTH) double pinToPinLength,
        @In(LENGTH) double shopLength,
        @In(LENGTH) double chainage,
        String rope,
        @In(AREA) double ropeArea,
        @In(STRESS) double ropeModulus,
        @In(FORCE) double proofLoad,
        @In(TEMPERATURE) double shopTemperatureChange) {
    /** How its lengths are found, for a report. */
    public static final String METHOD =
            "A rope's pin-to-pin length L0 is its unstressed length at the design temperature, less its fittings."
                    + " The shop measures L0 (1 + αΔT)(1 + P/EA), under the proof load P and at its own temperature.";

    /** Returns a rope of an unstressed length, and refuses fittings that leave none of it [length]. */
    public static CutRope of(
            String name, Place place, double chainage, Section section, double length, double fittings, SetOut shop) {
        if (!(length > fittings)) {
            throw Diagnostic.of(
                            "the fittings take up its whole length of {}. Check them, and their unit.",
                            Amount.length(length))
                    .about("fittings", fittings)
                    .at(place)
                    .invalid();
        }
        double pins = length - fittings;
        return new CutRope(
                name,
                place,
                section,
                pins,
                ShopLength.of(
                        pins,
                        section.thermalExpansion() * shop.shopTemperatureChange(),
                        shop.proofLoad() / section.axialStiffness()),
                chainage,
                section.name(),
                section.area(),
                section.modulus(),
                shop.proofLoad(),
                shop.shopTemperatureChange());
    }

    /** Checks some ropes under their proof load; the noun names them. */
    static void judge(Review review, String noun, List<CutRope> ropes) {
        List<CutRope> loaded = ropes.stream().filter(rope -> rope.proofLoad > 0).toList();
        CableWarnings.tensions(
                review,
                noun + " under proof load",
                loaded.size(),
                i -> new Place("set-out, " + loaded.get(i).place.label(), "set_out.proof_load"),
                i -> loaded.get(i).section,
                i -> loaded.get(i).proofLoad,
                0);
    }
}
