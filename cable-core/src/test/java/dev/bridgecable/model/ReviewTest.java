package dev.bridgecable.model;

import static dev.bridgecable.model.Dimension.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReviewTest {
    private static final Criterion SAFETY = Criterion.atLeast("Safety", 2, NONE);

    @Test
    void theWorstValueStandsForAllAndEachFailureWarns() {
        Review part = judged(SAFETY, 3, 1.5, 1.9, 2);
        Review whole = judged(SAFETY, 1.8);

        whole.addAll(Place.span(0), part);

        assertThat(whole.warnings())
                .extracting(Object::toString)
                .containsExactly("at 1.8: low", "span 1, at 1.5: low", "span 1, at 1.9: low");
        assertThat(whole.checks())
                .singleElement()
                .matches(Check::fails)
                .matches(worst -> worst.place().label().equals("span 1, at 1.5"));
    }

    @Test
    void whatCouldNotFailIsNoCheck() {
        assertThat(judged(SAFETY, Double.NaN, Double.POSITIVE_INFINITY).checks())
                .isEmpty();
        assertThat(judged(SAFETY.imposed(true), 3).checks()).isEmpty();
        assertThat(judged(SAFETY.imposed(true), 1).checks()).hasSize(1);
    }

    private static Review judged(Criterion criterion, double... values) {
        Review review = new Review();
        for (double value : values) {
            review.judge(criterion, value, new Place("at " + value, ""), () -> Diagnostic.of("low"));
        }
        return review;
    }
}
