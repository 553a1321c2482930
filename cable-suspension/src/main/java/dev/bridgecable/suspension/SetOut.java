package dev.bridgecable.suspension;

import dev.bridgecable.internal.span.SetOutRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks for the figures that the site needs to sag the strands, mark the clamps and cut the hangers. Immutable. */
public final class SetOut {
    final SetOutRequest request;

    private SetOut(SetOutRequest request) {
        this.request = request;
    }

    /** Asks for levels at these changes from the design temperature: from 1 to 200 of them. */
    public static SetOut at(double... temperatureChanges) {
        return new SetOut(SetOutRequest.at(temperatureChanges));
    }

    /** Adds one of at most 1,000 strands, at an offset above the cable's centreline [length]. */
    public SetOut withStrand(String name, double offset) {
        return new SetOut(request.withStrand(name, offset));
    }

    /** Says how the shop measures hangers: under a proof load [force], at a change from the design temperature. */
    public SetOut withShop(double proofLoad, double temperatureChange) {
        return new SetOut(request.withShop(proofLoad, temperatureChange));
    }

    /** Returns the changes from the design temperature. */
    public List<Double> temperatureChanges() {
        return request.temperatureChanges();
    }

    /** Returns the load under which the shop measures hangers [force]. */
    public double proofLoad() {
        return request.proofLoad();
    }

    /** Returns the shop's temperature, as a change from the design's. */
    public double shopTemperatureChange() {
        return request.shopTemperatureChange();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SetOut that && request.equals(that.request);
    }

    @Override
    public int hashCode() {
        return request.hashCode();
    }

    @Override
    public String toString() {
        return "Set-out at temperature changes of " + temperatureChanges();
    }
}
