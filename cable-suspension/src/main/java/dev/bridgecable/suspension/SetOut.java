package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.FORCE;

import dev.bridgecable.internal.Checks;
import dev.bridgecable.internal.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Asks for the figures that the site needs to sag the strands, mark the clamps and cut the hangers. Immutable. */
public final class SetOut {
    private static final int MOST_TEMPERATURES = 200;
    private static final int MOST_STRANDS = 1000;

    record Strand(String name, double offset) {}

    final List<Double> temperatureChanges;
    final List<Strand> strands;
    final double proofLoad;
    final double shopTemperatureChange;

    private SetOut(
            List<Double> temperatureChanges, List<Strand> strands, double proofLoad, double shopTemperatureChange) {
        this.temperatureChanges = temperatureChanges;
        this.strands = strands;
        this.proofLoad = proofLoad;
        this.shopTemperatureChange = shopTemperatureChange;
    }

    /** Asks for levels at these changes from the design temperature: from 1 to 200 of them. */
    public static SetOut at(double... temperatureChanges) {
        Checks.between("temperature_changes", temperatureChanges.length, 1, MOST_TEMPERATURES);
        List<Double> changes = DoubleStream.of(temperatureChanges)
                .mapToObj(change -> Checks.finite("temperature_changes", change))
                .toList();
        return new SetOut(changes, List.of(), 0, 0);
    }

    /** Adds one of at most 1,000 strands, at an offset above the cable's centreline [length]. */
    public SetOut withStrand(String name, double offset) {
        Limits.require("strands", "strands", strands.size() + 1L, MOST_STRANDS);
        List<Strand> more = new ArrayList<>(strands);
        more.add(new Strand(Objects.requireNonNull(name, "name"), Checks.finite("offset", offset)));
        return new SetOut(temperatureChanges, more, proofLoad, shopTemperatureChange);
    }

    /** Says how the shop measures hangers: under a proof load [force], at a change from the design temperature. */
    public SetOut withShop(double proofLoad, double temperatureChange) {
        return new SetOut(
                temperatureChanges,
                strands,
                Checks.notNegative("proof_load", proofLoad, FORCE),
                Checks.finite("shop_temperature_change", temperatureChange));
    }

    /** Returns the changes from the design temperature. */
    public List<Double> temperatureChanges() {
        return temperatureChanges;
    }

    /** Returns the load under which the shop measures hangers [force]. */
    public double proofLoad() {
        return proofLoad;
    }

    /** Returns the shop's temperature, as a change from the design's. */
    public double shopTemperatureChange() {
        return shopTemperatureChange;
    }

    private List<Object> values() {
        return List.of(temperatureChanges, strands, proofLoad, shopTemperatureChange);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SetOut that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "Set-out at temperature changes of " + temperatureChanges;
    }
}
