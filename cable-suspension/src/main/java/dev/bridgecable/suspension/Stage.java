package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.model.Require;
import dev.bridgecable.suspension.internal.setting.Setting;
import dev.bridgecable.suspension.internal.site.StageSpec.Cable;
import dev.bridgecable.suspension.internal.site.StageSpec.Kind;
import dev.bridgecable.suspension.internal.site.StageSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One step of erection. Shares, locks, the cable's weight and the catwalk last until a later stage sets them again; forces
 * and temperature hold for this stage alone. The deck has no stiffness while it is lifted. Spans and hangers count from 1,
 * and both ends of a range are included. Immutable.
 */
public final class Stage {
    final StageSpec spec;

    private Stage(
            String name, List<StageSpec.Load> loads, Map<String, Double> locks, Set<String> released, Cable cable) {
        spec = new StageSpec(name, loads, locks, released, cable);
    }

    /** Returns a stage that changes nothing: the cable at the design temperature, with the loads so far. It starts bare. */
    public static Stage named(String name) {
        return new Stage(
                Objects.requireNonNull(name, "name"),
                List.of(),
                Map.of(),
                Set.of(),
                new Cable(0, Optional.empty(), OptionalDouble.empty()));
    }

    /** Hangs a share of their whole finished load on some nodes. */
    public Stage withLoad(int span, int from, int to, double share) {
        return with(new StageSpec.Load(span, from, to, Kind.SHARE, Require.notNegative("share", share, NONE)));
    }

    /** Hangs some hangers and clamps in full, and a share of the deck's pull on them. A share of 0 is hangers with no deck. */
    public Stage withDeckShare(int span, int from, int to, double share) {
        return with(new StageSpec.Load(span, from, to, Kind.DECK_SHARE, Require.notNegative("deck_share", share, NONE)));
    }

    /** Adds a downward force at each of some clamps, such as a gantry's [force]. */
    public Stage withForce(int span, int from, int to, double force) {
        return with(new StageSpec.Load(span, from, to, Kind.FORCE, Require.notNegative("force", force, FORCE)));
    }

    /** Hangs a catwalk on every span [force/length], for each unstressed length of cable; 0 takes it off. */
    public Stage withCatwalk(double weight) {
        return with(new Cable(
                temperatureChange(),
                spec.cable().finishedWeight(),
                OptionalDouble.of(Require.notNegative("catwalk", weight, FORCE_PER_LENGTH))));
    }

    /** Locks a saddle at an offset [length], or a rocker at a rotation [radians]. */
    public Stage withLocked(String saddle, double movement) {
        return with(saddle, Require.finite("offset", movement));
    }

    /** Frees a saddle that an earlier stage locked. */
    public Stage withFree(String saddle) {
        return with(saddle, Setting.FREE);
    }

    /** Takes the force off a tower that was {@linkplain Saddle#withPullBack pulled back}. */
    public Stage withReleased(String tower) {
        Set<String> more = new LinkedHashSet<>(spec.released());
        more.add(Objects.requireNonNull(tower, "tower"));
        return new Stage(name(), spec.loads(), spec.locks(), more, spec.cable());
    }

    /** Sets the cable's temperature, as a change from the design's. */
    public Stage withTemperatureChange(double change) {
        return with(new Cable(
                Require.finite("temperature_change", change), spec.cable().finishedWeight(), catwalk()));
    }

    /** Gives the cable its finished weight, with its wrapping. */
    public Stage withFinishedWeight() {
        return with(new Cable(temperatureChange(), Optional.of(true), catwalk()));
    }

    /** Gives the cable its bare weight again. */
    public Stage withBareWeight() {
        return with(new Cable(temperatureChange(), Optional.of(false), catwalk()));
    }

    /** Returns its name. */
    public String name() {
        return spec.name();
    }

    /** Returns the cable's temperature, as a change from the design's. */
    public double temperatureChange() {
        return spec.cable().temperatureChange();
    }

    /** Returns whether this stage gives the cable its finished weight. */
    public boolean hasFinishedWeight() {
        return spec.cable().finishedWeight().orElse(false);
    }

    /** Returns the catwalk's weight, if this stage sets it [force/length]. */
    public OptionalDouble catwalk() {
        return spec.cable().catwalk();
    }

    private Stage with(StageSpec.Load load) {
        List<StageSpec.Load> more = new ArrayList<>(spec.loads());
        more.add(load);
        return new Stage(name(), more, spec.locks(), spec.released(), spec.cable());
    }

    private Stage with(String saddle, double lock) {
        Map<String, Double> more = new LinkedHashMap<>(spec.locks());
        more.put(saddle, lock);
        return new Stage(name(), spec.loads(), more, spec.released(), spec.cable());
    }

    private Stage with(Cable cable) {
        return new Stage(name(), spec.loads(), spec.locks(), spec.released(), cable);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Stage that && spec.equals(that.spec);
    }

    @Override
    public int hashCode() {
        return spec.hashCode();
    }

    @Override
    public String toString() {
        StringJoiner parts = new StringJoiner(", ", ": ", "").setEmptyValue("");
        spec.loads().forEach(load -> parts.add(load.toString()));
        spec.locks().forEach((saddle, lock) -> parts.add(saddle + (lock.isNaN() ? " free" : " locked at " + lock)));
        spec.released().forEach(tower -> parts.add(tower + " released"));
        catwalk().ifPresent(weight -> parts.add("catwalk " + weight));
        if (temperatureChange() != 0) {
            parts.add("temperature change " + temperatureChange());
        }
        spec.cable().finishedWeight().ifPresent(finished -> parts.add(finished ? "finished weight" : "bare weight"));
        return "Stage " + name() + parts;
    }
}
