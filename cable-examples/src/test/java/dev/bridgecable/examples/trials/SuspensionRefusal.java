package dev.bridgecable.examples.trials;

import dev.bridgecable.model.NoSolutionException;
import java.util.function.DoubleUnaryOperator;

/** Confirms a refusal's physical reason from the funicular polygon of the drawn loads. */
record SuspensionRefusal(SuspensionDraw draw, NoSolutionException refusal) {
    void confirm() {
        String quantity = refusal.diagnostic().quantity();
        if (!(quantity.equals("deck_z")
                ? cableDipsUnderTheDeck()
                : quantity.equals("saddle") && sideSpanPushesItsSaddle())) {
            throw refusal;
        }
    }

    /**
     * A side span can sag so far below its splay saddle that it pulls along the plane toward the anchor, which the anchor
     * span cannot resist. The polygon puts all weight on the chords, so a tenth of H is allowed for that.
     */
    private boolean sideSpanPushesItsSaddle() {
        double half = draw.run(draw.controlled) / 2;
        double horizontal = weighed(draw.controlled, x -> Math.min(x, 2 * half - x) / 2) / draw.sag;
        boolean left = refusal.diagnostic().path().equals("supports[1]");
        int span = left ? 1 : draw.bays.size() - 2;
        double run = draw.run(span);
        double chord = (draw.piers.get(span + 1).z() - draw.piers.get(span).z()) / run;
        double foot = chord + weighed(span, x -> left ? x / run - 1 : x / run) / horizontal;
        return 1 + foot * Math.tan(draw.piers.get(left ? 1 : span + 1).slope()) < 0.1;
    }

    /** Sums a span's loads times an influence line that is straight on each half. */
    private double weighed(int span, DoubleUnaryOperator influence) {
        SuspensionDraw.Bay bay = draw.bays.get(span);
        double run = draw.run(span);
        double rise = draw.piers.get(span + 1).z() - draw.piers.get(span).z();
        double sum = draw.cable.weight()
                * Math.hypot(run, rise)
                * (influence.applyAsDouble(run / 4) + influence.applyAsDouble(3 * run / 4))
                / 2;
        for (int i = 0; i < bay.at().size(); i++) {
            double length = draw.piers.get(span).z() + rise * bay.at().get(i) / run - bay.deckZ();
            double own = bay.hanger() == null ? 0 : bay.hanger().weight() * length;
            sum += (bay.pulls().get(i) + bay.clamp() + own)
                    * influence.applyAsDouble(bay.at().get(i));
        }
        return sum;
    }

    /** The control is a point of the cable, and a loaded cable is lowest at a node. */
    private boolean cableDipsUnderTheDeck() {
        double middle = (draw.piers.get(draw.controlled).z()
                                + draw.piers.get(draw.controlled + 1).z())
                        / 2
                - draw.sag;
        return middle < draw.bays.get(draw.controlled).deckZ()
                && refusal.diagnostic().path().startsWith("spans[" + draw.controlled + "]");
    }
}
