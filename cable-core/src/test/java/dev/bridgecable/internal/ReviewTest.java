package dev.bridgecable.internal;

import static dev.bridgecable.model.Dimension.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ReviewTest {
    private static final Criterion SAFETY = Criterion.atLeast("Safety", 2, NONE);

    @Test
    void theWorstValueStandsForAllAndEachFailureWarns() {
        Review part = judged(SAFETY, 3, 1.5, 1.9, 2);
        Review whole = judged(SAFETY, 1.8);

        whole.addAll(Place.span(0), part);

        assertThat(whole)
                .extracting(Object::toString)
                .containsExactly("at 1.8: low", "span 1, at 1.5: low", "span 1, at 1.9: low");
        assertThat(whole.verdicts())
                .singleElement()
                .matches(Review.Verdict::fails)
                .matches(worst -> worst.place().label().equals("span 1, at 1.5"));
    }

    @Test
    void whatCouldNotFailIsNoCheck() {
        assertThat(judged(SAFETY, Double.NaN, Double.POSITIVE_INFINITY).verdicts())
                .isEmpty();
        assertThat(judged(SAFETY.imposed(true), 3).verdicts()).isEmpty();
        assertThat(judged(SAFETY.imposed(true), 1).verdicts()).hasSize(1);
    }

    @Test
    void aResultsWarningsCannotBeChanged() {
        Review closed = judged(SAFETY, 1).closed();

        assertThatThrownBy(() -> closed.add(Problem.of("more"))).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(closed::clear).isInstanceOf(UnsupportedOperationException.class);
    }

    private static Review judged(Criterion criterion, double... values) {
        Review review = new Review();
        for (double value : values) {
            review.judge(criterion, value, new Place("at " + value, ""), () -> Problem.of("low"));
        }
        return review;
    }
}
