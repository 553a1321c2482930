package dev.bridgecable.internal.span;

import static dev.bridgecable.model.Dimension.FORCE;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What is asked of a main cable's set-out, of any kind of bridge. Temperatures are changes from the design's. */
public record SetOutRequest(
        List<Double> temperatureChanges, List<Strand> strands, double proofLoad, double shopTemperatureChange) {
    private static final int MOST_TEMPERATURES = 200;
    private static final int MOST_STRANDS = 1000;

    /** A strand at an offset above the centreline. */
    public record Strand(String name, double offset) {}

    public static SetOutRequest at(double... temperatureChanges) {
        return new SetOutRequest(List.of(), List.of(), 0, 0).withTemperatures(temperatureChanges);
    }

    public SetOutRequest withTemperatures(double... changes) {
        Require.between("temperature_changes", changes.length, 1, MOST_TEMPERATURES);
        List<Double> checked = DoubleStream.of(changes)
                .mapToObj(change -> Require.finite("temperature_changes", change))
                .toList();
        return new SetOutRequest(checked, strands, proofLoad, shopTemperatureChange);
    }

    public SetOutRequest withStrand(String name, double offset) {
        Limits.require("strands", "strands", strands.size() + 1L, MOST_STRANDS);
        Strand strand = new Strand(Objects.requireNonNull(name, "name"), Require.finite("offset", offset));
        return new SetOutRequest(
                temperatureChanges,
                Stream.concat(strands.stream(), Stream.of(strand)).toList(),
                proofLoad,
                shopTemperatureChange);
    }

    public SetOutRequest withShop(double load, double temperatureChange) {
        return new SetOutRequest(
                temperatureChanges,
                strands,
                Require.notNegative("proof_load", load, FORCE),
                Require.finite("shop_temperature_change", temperatureChange));
    }

    /** Returns what the shop measures on a hanger of this unstressed length from pin to pin. */
    public double shopLength(Section rope, double pinToPin) {
        return ShopLength.of(
                pinToPin, rope.thermalExpansion() * shopTemperatureChange, proofLoad / rope.axialStiffness());
    }

    /** Returns a rope's unstressed length less its fittings, and refuses fittings that leave none. */
    public static double pinToPin(double length, double fittings, Place rope) {
        if (!(length > fittings)) {
            throw Diagnostic.of(
                            "the fittings take up its whole length of {}. Check them, and their unit.",
                            Amount.length(length))
                    .about("fittings", fittings)
                    .at(rope)
                    .invalid();
        }
        return length - fittings;
    }
}
