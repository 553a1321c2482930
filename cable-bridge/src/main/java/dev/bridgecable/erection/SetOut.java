package dev.bridgecable.erection;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.TEMPERATURE;

import dev.bridgecable.model.In;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Unlisted;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Asks for the figures that the site needs to sag the strands and mark the clamps, and the shop to cut the ropes, in a
 * bridge of any kind. Temperatures are changes from the design's.
 *
 * @param temperatureChanges those at which levels and marks are given: from 1 to 200 of them
 * @param proofLoad under which the shop measures hangers and stays [force]
 */
public record SetOut(
        @In(TEMPERATURE) List<Double> temperatureChanges,
        @Unlisted List<Strand> strands,
        @In(FORCE) double proofLoad,
        @In(TEMPERATURE) double shopTemperatureChange) {
    private static final int MOST_TEMPERATURES = 200;
    private static final int MOST_STRANDS = 1000;

    /** A strand at an offset above the cable's centreline. */
    public record Strand(String name, @In(LENGTH) double offset) {}

    /** Refuses a bad value. */
    public SetOut {
        temperatureChanges = List.copyOf(temperatureChanges);
        strands = List.copyOf(strands);
        Require.between("temperature_changes", temperatureChanges.size(), 1, MOST_TEMPERATURES);
        temperatureChanges.forEach(change -> Require.finite("temperature_changes", change));
        Limits.require("strands", "strands", strands.size(), MOST_STRANDS);
        Require.notNegative("proof_load", proofLoad, FORCE);
        Require.finite("shop_temperature_change", shopTemperatureChange);
    }

    /** Asks for levels at these changes from the design temperature. */
    public static SetOut at(double... temperatureChanges) {
        return new SetOut(DoubleStream.of(temperatureChanges).boxed().toList(), List.of(), 0, 0);
    }

    /** Adds one of at most 1,000 strands, at an offset above the cable's centreline [length]. */
    public SetOut withStrand(String name, double offset) {
        Strand strand = new Strand(Objects.requireNonNull(name, "name"), Require.finite("offset", offset));
        return new SetOut(
                temperatureChanges,
                Stream.concat(strands.stream(), Stream.of(strand)).toList(),
                proofLoad,
                shopTemperatureChange);
    }

    /** Says how the shop measures ropes: under a proof load [force], at a change from the design temperature. */
    public SetOut withShop(double load, double temperatureChange) {
        return new SetOut(temperatureChanges, strands, load, temperatureChange);
    }
}
