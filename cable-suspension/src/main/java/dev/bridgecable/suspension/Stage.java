package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.Checks;
import dev.bridgecable.suspension.internal.setting.Setting;
import dev.bridgecable.suspension.internal.site.StageSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One step of erection. Loads and locks last until a later stage sets them again; temperature and cable weight hold for
 * this stage alone. The deck has no stiffness while it is lifted. Immutable.
 */
public final class Stage {
    final StageSpec spec;

    private Stage(
            String name,
            List<StageSpec.Load> loads,
            Map<String, Double> locks,
            double temperatureChange,
            boolean finishedWeight) {
        spec = new StageSpec(name, loads, locks, temperatureChange, finishedWeight);
    }

    /** Returns a stage that changes nothing: the bare cable at the design temperature, with the loads so far. */
    public static Stage named(String name) {
        return new Stage(Objects.requireNonNull(name, "name"), List.of(), Map.of(), 0, false);
    }

    /** Hangs a share of their whole finished load on some nodes. Spans and hangers count from 1; both ends are included. */
    public Stage withLoad(int span, int from, int to, double share) {
        List<StageSpec.Load> more = new ArrayList<>(spec.loads());
        more.add(new StageSpec.Load(span, from, to, Checks.notNegative("share", share, NONE)));
        return new Stage(spec.name(), more, spec.locks(), spec.temperatureChange(), spec.finishedWeight());
    }

    /** Locks a saddle at an offset [length], or a rocker at a rotation [radians]. */
    public Stage withLocked(String saddle, double movement) {
        return with(saddle, Checks.finite("offset", movement));
    }

    /** Frees a saddle that an earlier stage locked. */
    public Stage withFree(String saddle) {
        return with(saddle, Setting.FREE);
    }

    /** Sets the cable's temperature, as a change from the design's. */
    public Stage withTemperatureChange(double change) {
        return new Stage(
                spec.name(),
                spec.loads(),
                spec.locks(),
                Checks.finite("temperature_change", change),
                spec.finishedWeight());
    }

    /** Gives the cable its finished weight, with its wrapping. */
    public Stage withFinishedWeight() {
        return new Stage(spec.name(), spec.loads(), spec.locks(), spec.temperatureChange(), true);
    }

    private Stage with(String saddle, double lock) {
        Map<String, Double> more = new LinkedHashMap<>(spec.locks());
        more.put(saddle, lock);
        return new Stage(spec.name(), spec.loads(), more, spec.temperatureChange(), spec.finishedWeight());
    }

    @Override
    public String toString() {
        return "Stage " + spec.name();
    }
}
