package dev.bridgecable.verification;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Check;
import dev.bridgecable.model.Criterion;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Data;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * One limit where it is worst, with all that is needed to redo it by hand.
 *
 * @param analysis a combination's name, {@code fatigue} or {@code cable_loss}
 * @param formula with its inputs, and with each governing load in brackets
 * @param value what the formula gives
 * @param summed the changes under the governing loads, unfactored and added up
 * @param nonlinear the change under those loads together, solved in full; missing if the bridge does not carry them
 * @param verdict the value once the actions' part is corrected by the ratio of those two. It is held against the criterion
 */
public record Proof(
        String analysis,
        Criterion criterion,
        Place place,
        Phrase formula,
        double value,
        Optional<Amount> summed,
        Optional<Amount> nonlinear,
        double verdict) {
    /** Returns whether the limit is kept. */
    public boolean passes() {
        return !check().fails() && summed.isPresent() == nonlinear.isPresent();
    }

    Check check() {
        return new Check(criterion, verdict, OptionalDouble.empty(), place);
    }

    /** Adds its check to one review, and its value before the correction to another. */
    void judge(Review review, Review linear) {
        Dimension dimension = criterion.dimension();
        Supplier<Diagnostic> warning = () -> Diagnostic.of(
                        "{} is {}, and must be at {} {}: {}.",
                        criterion.name().substring(0, 1).toLowerCase(Locale.ROOT)
                                + criterion.name().substring(1),
                        new Amount(verdict, dimension),
                        criterion.least() ? "least" : "most",
                        new Amount(criterion.limit(), dimension),
                        formula)
                .about("", verdict);
        review.judge(criterion, verdict, place, warning);
        if (nonlinear.isPresent()) {
            linear.judge(criterion, value, place, warning);
        }
        review.judge(
                Criterion.atMost("Governing loads that the bridge does not carry", 0, NONE)
                        .imposed(true),
                summed.isPresent() == nonlinear.isPresent() ? 0 : 1,
                place,
                () -> Diagnostic.of("the bridge has no stable state under these loads, even unfactored: {}.", formula));
    }

    Data data(Units units) {
        Data data = Data.NONE
                .with("check", criterion.name())
                .with("where", place.label())
                .with("formula", formula.text(units))
                .with("value", criterion.dimension(), value);
        data = summed.isEmpty()
                ? data
                : data.with("summed", summed.get().dimension(), summed.get().value());
        data = nonlinear.isEmpty()
                ? data
                : data.with(
                        "nonlinear",
                        nonlinear.get().dimension(),
                        nonlinear.get().value());
        return data.with("corrected", criterion.dimension(), verdict)
                .with("limit", criterion.dimension(), criterion.limit())
                .with("verdict", passes() ? "passes" : "fails");
    }
}
