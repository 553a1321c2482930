package dev.bridgecable.stayed;

import dev.bridgecable.bridge.Bridge;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.parts.RopeSections;
import dev.bridgecable.parts.Tower;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bridge whose girder hangs from fans of stays. If none of its bearings holds x, and it is not joined, it floats on them.
 *
 * <pre>{@code
 * CableStayedBridge.builder().girder(girder).tower(Tower.of("T", 120, 0, 125, pylon)).
 *     fan(back).fan(main).balance(Balance.unlimited().withMaxStep(0.15)).build().solve()
 * }</pre>
 */
public final class CableStayedBridge extends Bridge {
    private final Stays stays;

    private CableStayedBridge(Builder builder, Stays stays) {
        super(builder, stays);
        this.stays = stays;
        if (girder().orElseThrow().cableY().isPresent()) {
            throw Diagnostic.of("stays lie at their fans' deck_y. Remove cable_y.")
                    .about("cable_y")
                    .at(Place.key("girder"))
                    .invalid();
        }
    }

    /** Starts a bridge, which needs a girder, a tower and a fan. */
    public static Builder builder() {
        return new Builder(null);
    }

    @Override
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Finds the stays' tensions that bend girder and towers least within the limits, with every stay an elastic catenary. */
    @Override
    public CableStayedResult solve() {
        return new CableStayedResult(
                this, finder().solve(finder().riggings().get(0).hanging()));
    }

    /** Returns the fans, as given. */
    public List<Fan> fans() {
        return stays.fans();
    }

    @Override
    protected Builder resizedOwn(RopeSections sections) {
        Builder builder = toBuilder();
        stays.resized(sections).fans().forEach(builder::replaceFan);
        return builder;
    }

    @Override
    protected List<Object> ownValues() {
        return List.of(stays);
    }

    @Override
    public String toString() {
        return "Cable-stayed bridge with towers "
                + towers().stream().map(Tower::name).toList() + " and "
                + fans().stream().mapToInt(fan -> fan.planes() * fan.count()).sum() + " stays";
    }

    /** Collects a bridge, in any order. */
    public static final class Builder extends Bridge.Builder<Builder> {
        private final List<Fan> fans;

        private Builder(@Nullable CableStayedBridge from) {
            super(from);
            fans = new ArrayList<>(from == null ? List.of() : from.fans());
        }

        /** Adds a fan. Results list the stays in the order of their fans. */
        public Builder fan(Fan fan) {
            Limits.require("fans", "stays", fans.stream().mapToLong(Fan::count).sum() + fan.count(), Stays.MOST);
            fans.add(fan);
            return this;
        }

        /** Puts a fan in place of the one of its name. */
        public Builder replaceFan(Fan fan) {
            fans.set(
                    Require.named(
                            "fan", fan.name(), fans.stream().map(Fan::name).toList()),
                    fan);
            return this;
        }

        @Override
        public CableStayedBridge build() {
            return new CableStayedBridge(this, new Stays(fans));
        }
    }
}
