package dev.bridgecable.selfanchored.deflection.internal.theory;

import dev.bridgecable.internal.traffic.Roadway;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Units;
import dev.bridgecable.selfanchored.deflection.internal.Bay;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.selfanchored.deflection.internal.theory.DeflectedSpan.Beam;
import java.util.List;

/**
 * The bridge with its axial terms frozen at one horizontal force, factored once. The redundants are the support moments,
 * from three-moment equations, and Hp, from the cable's equation (the paper's eq. 11). Immutable.
 */
public final class LinearBridge {
    /** Past this kl the girder carries nothing that a double can tell from rounding. */
    private static final double MOST_SLENDERNESS = 1e6;

    private final BayLayout layout;
    private final double horizontalForce;
    private final Beam[] beams;

    /** By span: the rotation at the far end from a unit end moment, and at either end from a unit uniform load. */
    private final double[] farRotation;

    private final double[] loadRotation;

    /** By support: the pivots of the three-moment equations, and the moments from a unit Hp. */
    private final double[] pivots;

    private final double[] unitMoments;

    /** The slack that a unit Hp takes up, in cable and girder together. */
    private final double cableFlexibility;

    public LinearBridge(BayLayout layout, double horizontalForce) {
        this.layout = layout;
        this.horizontalForce = horizontalForce;
        int count = layout.bays().size();
        beams = new Beam[count];
        farRotation = new double[count];
        loadRotation = new double[count];
        pivots = new double[count + 1];
        double[] kinks = new double[count + 1];
        double loadArea = 0;
        for (int span = 0; span < count; span++) {
            Bay bay = layout.bays().get(span);
            beams[span] = beam(span);
            DeflectedSpan bent = beams[span].under(List.of(), 0, 1, 0);
            DeflectedSpan loaded = beams[span].under(List.of(), 1, 0, 0);
            double nearRotation = bent.at(1, bay.left(), -1);
            farRotation[span] = -bent.at(1, bay.right(), 1);
            loadRotation[span] = loaded.at(1, bay.left(), -1);
            pivots[span] += nearRotation;
            pivots[span + 1] = nearRotation - farRotation[span] * multiplier(span);
            kinks[span] += bay.curvature() * loadRotation[span];
            kinks[span + 1] += bay.curvature() * loadRotation[span];
            loadArea += bay.curvature() * bay.curvature() * loaded.area(bay.left(), bay.right());
        }
        unitMoments = supportMoments(kinks);
        cableFlexibility = layout.compliance() + loadArea - takenUp(unitMoments);
    }

    private Beam beam(int span) {
        Bay bay = layout.bays().get(span);
        double lambda = axialForce(span) / bay.bendingStiffness();
        double slenderness = k(span) * bay.length();
        if (!(slenderness <= MOST_SLENDERNESS)) {
            throw Diagnostic.of(
                            "the girder has next to no stiffness: l sqrt(H/EI) is {}, over the limit of {}. Check the"
                                    + " loads, inertia and modulus, and their units.",
                            slenderness,
                            MOST_SLENDERNESS)
                    .about("inertia", bay.inertia())
                    .at(Place.span(span))
                    .invalid();
        }
        return Beam.of(bay.left(), bay.right(), bay.bendingStiffness(), lambda, layout.tolerance());
    }

    public BayLayout layout() {
        return layout;
    }

    /** Returns N in a span. */
    public double axialForce(int span) {
        return layout.bays().get(span).axialSign() * horizontalForce;
    }

    /** Returns {@code sqrt(|N|/EI)} in a span. */
    public double k(int span) {
        return Math.sqrt(Math.abs(axialForce(span)) / layout.bays().get(span).bendingStiffness());
    }

    public Roadway roadway(Units units) {
        int spans = layout.bays().size();
        // Half a step off a smooth peak loses step² f''/8. With f''/f near (2π/l)² or k², these keep that to 1e-4.
        double step = Double.POSITIVE_INFINITY;
        for (int span = 0; span < spans; span++) {
            step = Math.min(step, Math.min(layout.bays().get(span).length() / 200, 0.03 / k(span)));
        }
        int corners =
                1 + (int) layout.piers().stream().filter(BayLayout.Pier::hinged).count();
        return new Roadway(
                layout.end() - layout.start(),
                spans,
                layout.longestSpan(),
                corners,
                step,
                units,
                "units(Units.KILONEWTON_METRE), or the one that applies, on its builder");
    }

    public LiveState solve(Loading loading) {
        double[] kinks = new double[pivots.length];
        double sag = 0;
        for (int span = 0; span < beams.length; span++) {
            if (!loading.sources(span).isEmpty()) {
                Bay bay = layout.bays().get(span);
                DeflectedSpan free = beams[span].under(loading.sources(span), 0, 0, 0);
                kinks[span] -= free.at(1, bay.left(), -1);
                kinks[span + 1] += free.at(1, bay.right(), 1);
                sag += bay.curvature() * free.area(bay.left(), bay.right());
            }
        }
        double[] moments = supportMoments(kinks);
        double live = Require.noOverflow((sag + takenUp(moments) - loading.slack()) / cableFlexibility);
        DeflectedSpan[] shapes = new DeflectedSpan[beams.length];
        for (int span = 0; span < beams.length; span++) {
            shapes[span] = beams[span].under(
                    loading.sources(span),
                    -layout.bays().get(span).curvature() * live,
                    moments[span] + live * unitMoments[span],
                    moments[span + 1] + live * unitMoments[span + 1]);
        }
        return new LiveState(this, loading, shapes, live);
    }

    /** Returns {@code Σ κ ∫η dx} for support moments alone; by reciprocity their areas are the load's rotations. */
    private double takenUp(double[] moments) {
        double sum = 0;
        for (int span = 0; span < beams.length; span++) {
            sum += layout.bays().get(span).curvature() * loadRotation[span] * (moments[span] + moments[span + 1]);
        }
        return sum;
    }

    /** Closes the kinks over the supports. The equations are tridiagonal and positive definite, so need no pivoting. */
    private double[] supportMoments(double[] kinks) {
        double[] moments = kinks.clone();
        for (int i = 1; i < moments.length; i++) {
            moments[i] -= multiplier(i - 1) * moments[i - 1];
        }
        for (int i = moments.length - 1; i >= 0; i--) {
            moments[i] =
                    layout.piers().get(i).hinged() ? 0 : (moments[i] - farRotation[i] * moments[i + 1]) / pivots[i];
        }
        return moments;
    }

    private double multiplier(int support) {
        return layout.piers().get(support).hinged() ? 0 : farRotation[support] / pivots[support];
    }
}
