package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.AREA;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.STRESS;
import static dev.bridgecable.model.Dimension.TEMPERATURE;

import dev.bridgecable.internal.span.ShopLength;
import dev.bridgecable.model.Section;
import dev.bridgecable.report.Keys;

/**
 * The sheet from which ropes are cut, for every kind of bridge. A shop gets it alone, so each row says which rope it is,
 * of what, and how it is measured.
 *
 * @param proofLoad under which the shop measures [force]
 * @param temperatureChange the shop's, from the design temperature
 */
public record CuttingList(double proofLoad, double temperatureChange) {
    public static final String METHOD =
            "A rope's pin-to-pin length L0 is its unstressed length at the design temperature, less its fittings."
                    + " The shop measures L0 (1 + αΔT)(1 + P/EA), under the proof load P and at its own temperature.";

    /**
     * One hanger or stay.
     *
     * @param chainage the x of its lower end [length]
     * @param length its unstressed length, less its fittings [length]
     */
    public record Rope(String name, double chainage, Section section, double length) {}

    public Keys<Rope> keys() {
        return Keys.<Rope>of()
                .number("pin_to_pin_length", LENGTH, Rope::length)
                .number(
                        "shop_length",
                        LENGTH,
                        rope -> ShopLength.of(
                                rope.length,
                                rope.section.thermalExpansion() * temperatureChange,
                                proofLoad / rope.section.axialStiffness()))
                .number("chainage", LENGTH, Rope::chainage)
                .text("rope", rope -> rope.section.name())
                .when(rope -> !rope.section.name().isEmpty())
                .number("rope_area", AREA, rope -> rope.section.area())
                .number("rope_modulus", STRESS, rope -> rope.section.modulus())
                .number("proof_load", FORCE, rope -> proofLoad)
                .number("shop_temperature_change", TEMPERATURE, rope -> temperatureChange);
    }
}
