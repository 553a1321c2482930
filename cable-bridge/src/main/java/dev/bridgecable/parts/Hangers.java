package dev.bridgecable.parts;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The hangers of one span. Immutable. A per-hanger value is one number for all, or one for each from the left; its
 * reader returns a copy of what was given, which is empty if nothing was.
 */
public final class Hangers {
    private enum Key {
        SPACING,
        FORCE,
        DECK_LOAD,
        CLAMP_WEIGHT,
        DECK_Y,
        DECK_Z,
        DECK_DEPTH,
        FITTINGS
    }

    private final int count;
    private final Map<Key, double[]> values;
    private final List<Section> sections;
    private final List<String> names;

    private Hangers(int count, Map<Key, double[]> values, List<Section> sections, List<String> names) {
        this.names = names;
        this.count = count;
        this.values = values;
        this.sections = sections;
    }

    /** Returns hangers that divide their span into {@code count + 1} equal gaps. */
    public static Hangers evenly(int count) {
        if (count < 1) {
            throw Diagnostic.of("there must be at least one hanger, so two gaps. Leave the hangers out of a bare span.")
                    .about("spacing", count)
                    .invalid();
        }
        Limits.cableNodes(count);
        return new Hangers(count, new EnumMap<>(Key.class), List.of(), List.of());
    }

    /** Returns n hangers from the n + 1 gaps along x, from support to support [length]. */
    public static Hangers spaced(double... gaps) {
        double[] copy = gaps.clone();
        for (double gap : copy) {
            Require.positive("spacing", gap, LENGTH);
        }
        return evenly(copy.length - 1).with(Key.SPACING, copy);
    }

    /** Sets the vertical pull at each lower end [force], positive. */
    public Hangers withForce(double... force) {
        refuseSecondLoad(Key.DECK_LOAD, "force");
        return perHanger(Key.FORCE, force, Require::finite);
    }

    /** Sets each hanger's pull to this load [force/length] times half its two neighbouring gaps. */
    public Hangers withDeckLoad(double... load) {
        refuseSecondLoad(Key.FORCE, "deck_load");
        return perHanger(Key.DECK_LOAD, load, Require::finite);
    }

    /** Sets each clamp's weight [force]; by default 0. */
    public Hangers withClampWeight(double... weight) {
        return perHanger(Key.CLAMP_WEIGHT, weight, (name, value) -> Require.notNegative(name, value, FORCE));
    }

    /** Sets the y of each lower end [length], for a spatial cable. */
    public Hangers withDeckY(double... y) {
        return perHanger(Key.DECK_Y, y, Require::finite);
    }

    /** Sets the level of each lower end [length]. */
    public Hangers withDeckZ(double... z) {
        return perHanger(Key.DECK_Z, z, Require::finite);
    }

    /** Sets the deck's depth at each hanger [length], by which a kink opens its joint while the deck is lifted. */
    public Hangers withDeckDepth(double... depth) {
        return perHanger(Key.DECK_DEPTH, depth, (name, value) -> Require.positive(name, value, LENGTH));
    }

    /** Sets what clamp and sockets take from each hanger's length [length], for the cutting list; by default 0. */
    public Hangers withFittings(double... length) {
        return perHanger(Key.FITTINGS, length, (name, value) -> Require.notNegative(name, value, LENGTH));
    }

    /** Sets the section, which gives the hangers their length and weight. */
    public Hangers withSection(Section value) {
        return new Hangers(count, values, List.of(Objects.requireNonNull(value, "section")), names);
    }

    /** Sets a section for each hanger, or one for all. */
    public Hangers withSections(List<Section> each) {
        Require.oneOrEach("section", each.size(), count, "hangers");
        return new Hangers(count, values, List.copyOf(each), names);
    }

    /** Gives each hanger a name of its own, from the left, which results and messages then show. */
    public Hangers withNames(List<String> each) {
        List<String> copy = List.copyOf(each);
        if (copy.size() != count) {
            throw Diagnostic.of("there are {} names for {} hangers. Give one for each.", copy.size(), count)
                    .about("names")
                    .invalid();
        }
        Set<String> seen = new HashSet<>();
        for (String name : copy) {
            if (name.isBlank() || !seen.add(name)) {
                throw Diagnostic.of(
                                "the name '{}' is {}. Give each of a span's hangers its own.",
                                name,
                                name.isBlank() ? "blank" : "used twice")
                        .about("names")
                        .invalid();
            }
        }
        return new Hangers(count, values, sections, copy);
    }

    /** Returns what {@link #withNames} set. */
    public List<String> names() {
        return names;
    }

    /** Returns the number of hangers. */
    public int count() {
        return count;
    }

    /** Returns the gaps; none if they are even. */
    public double[] spacing() {
        return get(Key.SPACING);
    }

    /** Returns what {@link #withForce} set. */
    public double[] force() {
        return get(Key.FORCE);
    }

    /** Returns what {@link #withDeckLoad} set. */
    public double[] deckLoad() {
        return get(Key.DECK_LOAD);
    }

    /** Returns what {@link #withClampWeight} set. */
    public double[] clampWeight() {
        return get(Key.CLAMP_WEIGHT);
    }

    /** Returns what {@link #withDeckY} set. */
    public double[] deckY() {
        return get(Key.DECK_Y);
    }

    /** Returns what {@link #withDeckZ} set. */
    public double[] deckZ() {
        return get(Key.DECK_Z);
    }

    /** Returns what {@link #withDeckDepth} set. */
    public double[] deckDepth() {
        return get(Key.DECK_DEPTH);
    }

    /** Returns what {@link #withFittings} set. */
    public double[] fittings() {
        return get(Key.FITTINGS);
    }

    /** Returns the section that all the hangers share; empty if they have none, or if they differ. */
    public Optional<Section> section() {
        return sections.stream().findFirst().filter(first -> sections.stream().allMatch(first::equals));
    }

    /** Returns what {@link #withSection} or {@link #withSections} set. */
    public List<Section> sections() {
        return sections;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Hangers that
                && count == that.count
                && sections.equals(that.sections)
                && names.equals(that.names)
                && Stream.of(Key.values()).allMatch(key -> Arrays.equals(values.get(key), that.values.get(key)));
    }

    @Override
    public int hashCode() {
        return Objects.hash(count, sections, Arrays.hashCode(values.get(Key.SPACING)));
    }

    @Override
    public String toString() {
        return count + " hangers" + (names.isEmpty() ? "" : ", " + names.get(0) + " to " + names.get(count - 1));
    }

    private void refuseSecondLoad(Key other, String quantity) {
        if (values.containsKey(other)) {
            throw Diagnostic.of("hangers take a force or a deck_load, not both. Remove one.")
                    .about(quantity)
                    .invalid();
        }
    }

    private Hangers perHanger(Key key, double[] given, ObjDoubleConsumer<String> check) {
        String name = key.name().toLowerCase(Locale.ROOT);
        double[] copy = given.clone();
        Require.oneOrEach(name, copy.length, count, "hangers");
        for (double value : copy) {
            check.accept(name, value);
        }
        return with(key, copy);
    }

    private Hangers with(Key key, double[] value) {
        Map<Key, double[]> copy = new EnumMap<>(values);
        copy.put(key, value);
        return new Hangers(count, copy, sections, names);
    }

    private double[] get(Key key) {
        double[] given = values.get(key);
        return given == null ? new double[0] : given.clone();
    }
}
