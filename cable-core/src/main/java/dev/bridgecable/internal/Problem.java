package dev.bridgecable.internal;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.History;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Units;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one {@link Diagnostic}: built fluently, then thrown or kept as a warning. Immutable. */
public final class Problem implements Diagnostic, Serializable {
    private static final long serialVersionUID = 1;
    private final Place place;
    private final String quantity;
    private final @Nullable Double value;
    private final String template;
    private final Object[] arguments;
    private final boolean located;

    private Problem(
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
    public static Problem of(String template, Object... arguments) {
        return new Problem(Place.NOWHERE, "", null, template, arguments, false);
    }

    /** Returns the problem behind a diagnostic, so that a caller can place it. */
    public static Problem from(Diagnostic diagnostic) {
        return (Problem) diagnostic;
    }

    /** Runs work, and puts any refusal from it inside a place. */
    public static <T> T within(Place place, Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw from(e.diagnostic()).at(place).invalid();
        } catch (NoSolutionException e) {
            throw new NoSolutionException(
                    from(e.diagnostic()).at(place), e.history().orElse(null));
        }
    }

    /** Puts the problem, with any place that it has, inside an outer place. */
    public Problem at(Place outer) {
        return located ? this : new Problem(outer.then(place), quantity, value, template, arguments, false);
    }

    /**
     * Puts the problem at a file's line or row, so that its values are known to be in the files' units. The innermost reader
     * knows best, so a problem that is already located stays as it is.
     */
    public Problem in(String source) {

        return located
                ? this
                : new Problem(new Place(source, "").then(place), quantity, value, template, arguments, true);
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
    public Problem unplaced() {
        return new Problem(Place.NOWHERE, quantity, value, template, arguments, false);
    }

    /** Returns several located messages as one, a line each. */
    public static Problem lines(List<? extends Diagnostic> lines) {
        return of(String.join("\n", Collections.nCopies(lines.size(), "{}")), lines.toArray())
                .in("");
    }

    public boolean isLocated() {
        return located;
    }

    /** Adds to the end of the message. */
    public Problem followedBy(String text) {
        return new Problem(
                place,
                quantity,
                value,
                template + "{}",
                Stream.concat(Stream.of(arguments), Stream.of(text)).toArray(),
                located);
    }

    /** Adds a sentence to the message. */
    public Problem followedBy(Problem more) {
        return joined(" {}", more);
    }

    /** Adds a line to the message. */
    public Problem above(Problem more) {
        return joined("\n{}", more);
    }

    private Problem joined(String slot, Problem more) {
        Object[] all = Arrays.copyOf(arguments, arguments.length + 1);
        all[arguments.length] = more;
        return new Problem(place, quantity, value, template + slot, all, located);
    }

    /** Names the quantity at fault by its key in files. */
    public Problem about(String key) {
        return new Problem(place, key, null, template, arguments, located);
    }

    public Problem about(String key, double given) {
        return new Problem(place, key, given, template, arguments, located);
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

    @Override
    public String place() {
        return place.label();
    }

    @Override
    public String path() {
        return place.path();
    }

    @Override
    public String quantity() {
        return quantity;
    }

    @Override
    public OptionalDouble value() {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    @Override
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
}
