package dev.bridgecable.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Collects what was judged of a result: its warnings, its checks, and what could not be checked. A check fails only by
 * giving its warning, so the two agree.
 */
public final class Review {
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Map<String, Check> checks = new LinkedHashMap<>();
    private final Set<String> omissions = new LinkedHashSet<>();

    /** The criteria, by name, that could not be judged everywhere. */
    private final Set<String> partial = new HashSet<>();

    /** Starts one with nothing in it. */
    public Review() {}

    /** Starts one with some warnings. */
    public static Review of(List<Diagnostic> warnings) {
        Review review = new Review();
        review.warnings.addAll(warnings);
        return review;
    }

    /** Checks a value, and warns at the place if it breaks the limit. A NaN stands for what was not given. */
    public void judge(Criterion criterion, double value, Place place, Supplier<Diagnostic> warning) {
        Check check = new Check(criterion, value, OptionalDouble.empty(), place);
        if (check.fails()) {
            add(warning.get().at(place));
        }
        if (Double.isFinite(value + criterion.limit()) && (check.fails() || !criterion.imposed())) {
            keep(check);
        }
    }

    /**
     * Notes a check that the input does not allow, as a phrase with a capital and no full stop. The criteria of those
     * names can then fail, but no longer pass, here or in any review that takes this one in.
     */
    public void omit(String what, String... criteria) {
        omissions.add(what);
        partial.addAll(List.of(criteria));
    }

    /** Adds a warning that belongs to no check. */
    public void add(Diagnostic warning) {
        warnings.add(warning);
    }

    /** Takes in all of a part's. */
    public Review addAll(Review part) {
        return addAll(Place.NOWHERE, part);
    }

    /** Takes in all of a part's, inside a place. */
    public Review addAll(Place outer, Review part) {
        part.warnings.forEach(warning -> add(warning.at(outer)));
        return addChecks(outer, part);
    }

    /** Takes in a part's checks alone, for a caller that words the part's warnings itself. */
    public Review addChecks(Place outer, Review part) {
        part.checks
                .values()
                .forEach(one -> keep(new Check(one.criterion(), one.value(), one.linear(), outer.then(one.place()))));
        omissions.addAll(part.omissions);
        partial.addAll(part.partial);
        return this;
    }

    /** Returns a copy, to which more may be added. */
    public Review copy() {
        return new Review().addAll(this);
    }

    /** Returns this review with another's values as its linear ones. */
    public Review beside(Review linear) {
        Review both = copy();
        both.checks.replaceAll((name, own) -> {
            Check other = linear.checks.get(name);
            return other == null
                    ? own
                    : new Check(own.criterion(), own.value(), OptionalDouble.of(other.value()), own.place());
        });
        return both;
    }

    /** Returns this review of less than it names: its failures stand, but in place of its passes it is not checked. */
    public Review unproven(String what) {
        Review less = copy();
        less.omit(what, checks.keySet().toArray(String[]::new));
        return less;
    }

    /** Returns what is doubtful. */
    public List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns the worst case of each criterion. */
    public List<Check> checks() {
        return checks.values().stream()
                .filter(one -> one.fails() || !partial.contains(one.criterion().name()))
                .toList();
    }

    /** Returns what could not be checked, and what it lacks. */
    public List<String> notChecked() {
        return List.copyOf(omissions);
    }

    private void keep(Check check) {
        checks.merge(check.criterion().name(), check, Check::worse);
    }
}
