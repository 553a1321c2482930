package dev.bridgecable.stayed.internal.stay;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.catenary.CatenaryShape;
import dev.bridgecable.internal.span.CableWarnings;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Criterion;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Plausible;
import dev.bridgecable.model.Review;
import java.util.List;

/** What is doubtful about a stay that solved. */
public final class StayWarnings {
    /** The frequencies and Ernst's modulus assume a sag of less than this share of the chord. */
    private static final Criterion SHALLOW = Criterion.atMost("Sag of a stay, over its chord", 1.0 / 8, NONE);

    private StayWarnings() {}

    public static Review of(StayData stay, StaySolver.Solution solution) {
        Review warnings = Review.of(solution.warnings());
        CatenaryShape shape = solution.shape();
        double largest = Math.max(shape.tensionStart(), shape.tensionEnd());
        largest = stay.targetTension() > largest ? stay.targetTension() : largest;
        // What was not given is NaN, which passes no limit.
        Plausible.strain(warnings, Place.NOWHERE, largest / (stay.modulus() * stay.area()));
        CableWarnings.stress(warnings, "stay", Place.NOWHERE, largest / stay.area(), stay.strength(), stay.safety());
        List<Double> strands = solution.strandForces();
        if (!strands.isEmpty() && strands.get(0) * strands.size() > 1.000001 * largest) {
            // The jack's force lasts minutes, so no safety factor is asked of it.
            Review jack = new Review();
            double stress = strands.get(0) * strands.size() / stay.area();
            Plausible.strain(jack, Place.NOWHERE, stress / stay.modulus());
            CableWarnings.stress(jack, "first strand at the jack", Place.NOWHERE, stress, stay.strength(), 0);
            warnings.addChecks(Place.NOWHERE, jack);
            jack.warnings()
                    .forEach(doubt -> warnings.add(Diagnostic.of("in the first strand, {}", doubt)
                            .about("anchorage_movement", stay.strands().movement())));
        }
        double sag = shape.sag();
        warnings.judge(
                SHALLOW,
                sag / stay.ends().chord(),
                Place.NOWHERE,
                () -> Diagnostic.of(
                                "the sag of {} is over 1/8 of the chord, so the frequencies and Ernst's modulus are rough."
                                        + " Check {}, weight and their units.",
                                Amount.length(sag),
                                stay.given().key())
                        .about("sag", sag));
        stay.lackOfGravity().ifPresent(warnings::add);
        Review placed = new Review();
        placed.addAll(stay.place(), warnings);
        return placed;
    }
}
