package dev.bridgecable.internal.traffic;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;

/** What one traffic load needs to know of its bridge, and the doubts that it raises there. */
final class TrafficSite {
    private final Placer placer;
    private final Roadway roadway;
    private final String type;
    private final Deck deck;
    private final Review review = new Review();

    TrafficSite(Roadway roadway, Deck deck, String type) {
        this.deck = deck;
        this.roadway = roadway;
        this.type = type;
        placer = new Placer(roadway);
    }

    Deck deck() {
        return deck;
    }

    Placer placer() {
        return placer;
    }

    /** The only way from a code's figures to a model's, so none is ever taken in the wrong units. */
    Units units() {
        Units units = roadway.units();
        if (units == Units.UNSTATED) {
            throw Diagnostic.of(
                            "{} has figures in kN and m, and this bridge's units are not stated. Call" + " {}.",
                            type,
                            roadway.unitsCall())
                    .about("units")
                    .invalid();
        }
        return units;
    }

    /** Converts a length to metres, rounded to a micron so that a code's limit is not missed by a last bit. */
    double inMetres(double length) {
        return Math.rint(length / units().metre() * 1e6) / 1e6;
    }

    /** Returns the codes' L [m]. */
    double longestSpan() {
        return inMetres(roadway.longestSpan());
    }

    double girderLength() {
        return roadway.length();
    }

    void unconfirmed(String figures) {
        warn(Diagnostic.of(
                "{}: no source at hand confirms {}. Check against the code before you rely on it.", type, figures));
    }

    void warn(Diagnostic doubt) {
        review.add(doubt.about("type"));
    }

    Review review() {
        return review;
    }
}
