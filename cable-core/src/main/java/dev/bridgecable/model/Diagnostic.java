package dev.bridgecable.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A warning, or the cause of an error, with its place, quantity and value as data. It is built fluently. Immutable. */
public final class Diagnostic implements Serializable {
    private static final long serialVersionUID = 1;
    private final Place place;
    private final String quantity;
    private final @Nullable Double value;
    private final String template;
    private final Object[] arguments;
    private final boolean located;

    private Diagnostic(
            Place place,
            String quantity,
            @Nullable Double value,
            String template,
            Object[] arguments,
            boolean located) {
        this.located = located;
        this.place = place;
        this.quantity = quantity;
        this.value = value;
        this.template = template;
        this.arguments = arguments;
    }

    /**
     * Starts a message, in lower case, that gives the cause and what would work. Each {@code {}} takes one argument:
     * an {@link Amount}, a number, a text or another problem. Users' text goes in arguments, never in the template.
     */
    public static Diagnostic of(String template, Object... arguments) {
        return new Diagnostic(Place.NOWHERE, "", null, template, arguments, false);
    }

    /** Runs work, and puts any refusal from it inside a place. */
    public static <T> T within(Place place, Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw e.diagnostic().at(place).invalid();
        } catch (NoSolutionException e) {
            throw new NoSolutionException(e.diagnostic().at(place), e.history().orElse(null));
        }
    }

    /** Puts the problem, with any place that it has, inside an outer place. */
    public Diagnostic at(Place outer) {
        return located ? this : new Diagnostic(outer.then(place), quantity, value, template, arguments, false);
    }

    /**
     * Puts the problem at a file's line or row, so that its values are known to be in the files' units. The innermost reader
     * knows best, so a problem that is already located stays as it is.
     */
    public Diagnostic in(String source) {

        return located
                ? this
                : new Diagnostic(new Place(source, "").then(place), quantity, value, template, arguments, true);
    }

    /** Returns what problems share that make the same complaint of the same thing, whatever their figures. */
    public List<Object> subject() {
        return List.of(
                place,
                quantity,
                template,
                place.label().isEmpty() && arguments.length > 0 && arguments[0] instanceof String name ? name : "");
    }

    /** Returns the problem with no place but its quantity, for a reader of files that has a better one. */
    public Diagnostic unplaced() {
        return new Diagnostic(Place.NOWHERE, quantity, value, template, arguments, false);
    }

    /** Returns several located messages as one, a line each. */
    public static Diagnostic lines(List<? extends Diagnostic> lines) {
        return of(String.join("\n", Collections.nCopies(lines.size(), "{}")), lines.toArray())
                .in("");
    }

    public boolean isLocated() {
        return located;
    }

    /** Adds to the end of the message. */
    public Diagnostic followedBy(String text) {
        return new Diagnostic(
                place,
                quantity,
                value,
                template + "{}",
                Stream.concat(Stream.of(arguments), Stream.of(text)).toArray(),
                located);
    }

    /** Adds a sentence to the message. */
    public Diagnostic followedBy(Diagnostic more) {
        return joined(" {}", more);
    }

    /** Adds a line to the message. */
    public Diagnostic above(Diagnostic more) {
        return joined("\n{}", more);
    }

    private Diagnostic joined(String slot, Diagnostic more) {
        Object[] all = Arrays.copyOf(arguments, arguments.length + 1);
        all[arguments.length] = more;
        return new Diagnostic(place, quantity, value, template + slot, all, located);
    }

    /** Names the quantity at fault by its key in files. */
    public Diagnostic about(String key) {
        return new Diagnostic(place, key, null, template, arguments, located);
    }

    public Diagnostic about(String key, double given) {
        return new Diagnostic(place, key, given, template, arguments, located);
    }

    public InvalidInputException invalid() {
        return new InvalidInputException(this);
    }

    public NoSolutionException noSolution() {
        return new NoSolutionException(this, null);
    }

    public NoSolutionException noSolution(History history) {
        return new NoSolutionException(this, history);
    }

    /** Returns the place in words, such as {@code span 3, hanger 12}, or an empty text. */
    public String place() {
        return place.label();
    }

    /** Returns the place as keys of a model file, such as {@code spans[2].hangers}, or an empty text. */
    public String path() {
        return place.path();
    }

    /** Returns the quantity at fault by its key in files, such as {@code tower_tension}, or an empty text. */
    public String quantity() {
        return quantity;
    }

    /** Returns the value at fault, where there is one. */
    public OptionalDouble value() {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Returns the place, the cause and the remedy as a sentence or two. */
    public String message(Units units) {
        return (place.label().isEmpty() ? "" : place.label() + ": ") + cause(units);
    }

    /** Returns the message without its place. */
    public String cause(Units wanted) {
        Units units = located && wanted == Units.UNSTATED ? Units.KILONEWTON_METRE : wanted;
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (Object argument : arguments) {
            int slot = template.indexOf("{}", from);
            text.append(template, from, slot).append(Phrase.text(argument, units));
            from = slot + 2;
        }
        return text.append(template, from, template.length()).toString();
    }

    @Override
    public String toString() {
        return message(Units.UNSTATED);
    }

    /** Does some work on each item in turn, with any refusal at that item's place. An interrupt of the thread stops it. */
    public static <T, R> List<R> each(List<T> items, IntFunction<Place> place, Function<T, R> work) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> {
                    Require.notInterrupted();
                    return within(place.apply(i), () -> work.apply(items.get(i)));
                })
                .toList();
    }
}
