package dev.bridgecable.stayed;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Tower;
import dev.bridgecable.stayed.internal.stay.Sizes;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The stays on one side of a tower, as a fan or a harp. Those of a fan B are B1, B2, ... from the tower outward. Values are
 * for the stays on the +y side. Immutable.
 *
 * <p>A per-stay value is one number for all, or one for each; its reader returns one for each.
 *
 * <pre>{@code
 * Fan.left("B", "T", 14, 10, 10, 10).withTowerZ(100).withTowerSpacing(2).withDeckY(14).withSection(strand)
 * }</pre>
 */
public final class Fan {
    /** Marks, in the values alone, a tension that is left to be found. */
    private static final double FOUND = Double.NaN;

    private final String name;
    private final String tower;
    private final boolean left;
    private final List<Section> sections;

    /** By their keys in files. */
    private final Map<String, List<Double>> values;

    private Fan(String name, String tower, boolean left, List<Section> sections, Map<String, List<Double>> values) {
        this.name = Objects.requireNonNull(name, "name");
        this.tower = Objects.requireNonNull(tower, "tower");
        this.left = left;
        this.sections = sections;
        this.values = values;
    }

    /** Returns n stays toward -x, from the n gaps along x between the tower and their deck anchorages [length]. */
    public static Fan left(String name, String tower, double... gaps) {
        return new Fan(name, tower, true, List.of(), Map.of()).spaced(gaps);
    }

    /** Returns n stays toward +x, from the n gaps along x between the tower and their deck anchorages [length]. */
    public static Fan right(String name, String tower, double... gaps) {
        return new Fan(name, tower, false, List.of(), Map.of()).spaced(gaps);
    }

    /** Sets the first stay's level on the tower [length], which a fan needs. */
    public Fan withTowerZ(double z) {
        return with("tower_z", Require.finite("tower_z", z));
    }

    /** Sets the n - 1 rises from each tower anchorage to the next [length]; by default 0. */
    public Fan withTowerSpacing(double... rises) {
        return each("tower_spacing", rises, count() - 1, "gaps between stays");
    }

    /** Sets the y of the deck anchorages [length]; by default 0. */
    public Fan withDeckY(double... y) {
        return each("deck_y", y, count(), "stays");
    }

    /** Sets the y of the tower anchorages [length]; by default that of the tower's leg, or 0 for a single plane. */
    public Fan withTowerY(double... y) {
        return each("tower_y", y, count(), "stays");
    }

    /** Sets the level of the deck anchorages [length]; by default that of the girder's axis. */
    public Fan withDeckZ(double... z) {
        return each("deck_z", z, count(), "stays");
    }

    /** Sets how far the tower anchorages lie from the tower's axis, along x toward the fan [length]; by default 0. */
    public Fan withTowerOffset(double... offset) {
        return each("tower_offset", offset, count(), "stays");
    }

    /** Sets 2, as by default, where each stay has a twin at -y; or 1 for single stays, at any y. */
    public Fan withPlanes(int planes) {
        return with("planes", Require.between("planes", planes, 1, 2));
    }

    /** Sets the stays' section, which a fan needs. Its weight is per unstressed length. */
    public Fan withSection(Section section) {
        return withSections(List.of(section));
    }

    /** Sets a section for each stay, or one for all. */
    public Fan withSections(List<Section> each) {
        Require.oneOrEach("section", each.size(), count(), "stays");
        return new Fan(
                name,
                tower,
                left,
                each.size() == 1 ? Collections.nCopies(count(), each.get(0)) : List.copyOf(each),
                values);
    }

    /** Gives the tensions at the tower [force]. By default they are found. */
    public Fan withTension(double... tension) {
        return withTensions(Arrays.stream(tension).mapToObj(OptionalDouble::of).toList());
    }

    /** Gives some of the tensions at the tower [force]. Those that are empty are found. */
    public Fan withTensions(List<OptionalDouble> each) {
        Require.oneOrEach("tension", each.size(), count(), "stays");
        return with(
                "tension",
                each.stream()
                        .mapToDouble(
                                one -> one.isPresent() ? Require.positive("tension", one.getAsDouble(), FORCE) : FOUND)
                        .toArray());
    }

    /** Returns the name, which is unique among its bridge's fans. */
    public String name() {
        return name;
    }

    /** Returns its tower's name. */
    public String tower() {
        return tower;
    }

    /** Returns whether it lies toward -x. */
    public boolean isLeft() {
        return left;
    }

    /** Returns the number of stays in one plane. */
    public int count() {
        return values.getOrDefault("spacing", List.of()).size();
    }

    /** Returns the gaps along x, from the tower outward [length]. */
    public double[] spacing() {
        return get("spacing", count(), 0);
    }

    /** Returns what {@link #withTowerZ} set. */
    public OptionalDouble towerZ() {
        return values.containsKey("tower_z") ? OptionalDouble.of(get("tower_z", 1, 0)[0]) : OptionalDouble.empty();
    }

    /** Returns the n - 1 rises on the tower [length]. */
    public double[] towerSpacing() {
        return get("tower_spacing", count() - 1, 0);
    }

    /** Returns the y of each deck anchorage [length]. */
    public double[] deckY() {
        return get("deck_y", count(), 0);
    }

    /** Returns the y of each tower anchorage [length]. */
    public double[] towerY() {
        return get("tower_y", count(), 0);
    }

    /** Returns the level of each deck anchorage [length]; none if they are at that of the girder's axis. */
    public double[] deckZ() {
        return get("deck_z", values.containsKey("deck_z") ? count() : 0, 0);
    }

    /** Returns each tower anchorage's distance from the tower's axis [length]. */
    public double[] towerOffset() {
        return get("tower_offset", count(), 0);
    }

    /** Returns 1 or 2. */
    public int planes() {
        return (int) get("planes", 1, 2)[0];
    }

    /** Returns each stay's section; none before they are set. */
    public List<Section> sections() {
        return sections;
    }

    /** Returns each stay's tension at the tower [force], if it was given. */
    public List<OptionalDouble> tensions() {
        return Arrays.stream(get("tension", count(), FOUND))
                .mapToObj(Sizes::optional)
                .toList();
    }

    Place place(int index) {
        return new Place("fan " + name, "fans[" + index + "]");
    }

    /** Returns its tower, or refuses what it lacks. */
    Tower checkedOn(List<Tower> towers) {
        Tower own = towers.get(
                Require.named("tower", tower, towers.stream().map(Tower::name).toList()));
        Require.given("tower_z", towerZ());
        if (sections.isEmpty()) {
            throw Diagnostic.of("the stays have no section. Give them one.")
                    .about("section")
                    .invalid();
        }
        return own;
    }

    boolean isOffAxis() {
        return planes() == 1
                && DoubleStream.concat(Arrays.stream(deckY()), Arrays.stream(towerY()))
                        .anyMatch(y -> y != 0);
    }

    boolean followsLeg() {
        return planes() == 2 && !values.containsKey("tower_y");
    }

    /** Returns each deck anchorage's x, from the tower's. */
    double[] offsets() {
        double[] gaps = spacing();
        double[] offsets = new double[gaps.length];
        Arrays.setAll(offsets, i -> (i > 0 ? offsets[i - 1] : 0) + (left ? -gaps[i] : gaps[i]));
        return offsets;
    }

    /** Returns each tower anchorage's level. */
    double[] levels() {
        double[] rises = towerSpacing();
        double[] levels = new double[count()];
        Arrays.setAll(levels, i -> i > 0 ? levels[i - 1] + rises[i - 1] : towerZ().orElseThrow());
        return levels;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fan that
                && name.equals(that.name)
                && tower.equals(that.tower)
                && left == that.left
                && sections.equals(that.sections)
                && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, tower, left, sections, values());
    }

    @Override
    public String toString() {
        return "Fan[" + name + ", " + count() + " stays " + (left ? "left" : "right") + " of " + tower + "]";
    }

    /** One number for all is the same as that number for each, and a default the same as that value given. */
    private List<Object> values() {
        return List.of(
                towerZ(),
                planes(),
                followsLeg(),
                tensions(),
                Stream.of(spacing(), towerSpacing(), deckY(), towerY(), deckZ(), towerOffset())
                        .map(each -> Arrays.stream(each).boxed().toList())
                        .toList());
    }

    private Fan spaced(double[] gaps) {
        Require.between("spacing", gaps.length, 1, Integer.MAX_VALUE);
        Limits.require("spacing", "stays", gaps.length, Stays.MOST);
        // The first stay may hang at the tower, and several may share an anchorage on the deck.
        Arrays.stream(gaps).forEach(gap -> Require.notNegative("spacing", gap, LENGTH));
        return with("spacing", gaps);
    }

    private Fan each(String key, double[] given, int count, String things) {
        Require.oneOrEach(key, given.length, count, things);
        Arrays.stream(given).forEach(value -> Require.finite(key, value));
        return with(key, given);
    }

    private Fan with(String key, double... given) {
        Map<String, List<Double>> more = new HashMap<>(values);
        more.put(key, Arrays.stream(given).boxed().toList());
        return new Fan(name, tower, left, sections, more);
    }

    private double[] get(String key, int count, double otherwise) {
        List<Double> given = values.getOrDefault(key, List.of(otherwise));
        return IntStream.range(0, count)
                .mapToDouble(i -> given.get(given.size() == 1 ? 0 : i))
                .toArray();
    }
}
