package dev.bridgecable.selfanchored.deflection.internal.theory;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.parts.Group;
import dev.bridgecable.selfanchored.deflection.internal.Bay;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.structure.Action;
import dev.bridgecable.structure.Loads;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What acts on the bridge: sources in the spans, loads that stand on supports, and slack put into the cable. */
public final class Loading {
    /**
     * A derivative of a unit load with respect to x. Order -1 is an edge of a patch and 0 a force. Orders 1 to 3 are
     * the couple, kink and jump whose deflections are, by reciprocity, the influence lines of slope, moment and shear.
     */
    record Source(double x, int order, double strength) {}

    private final BayLayout layout;
    private final List<List<Source>> sources = new ArrayList<>();
    private final double[] onSupports;
    private double slack;

    Loading(BayLayout layout) {
        this.layout = layout;
        layout.bays().forEach(bay -> sources.add(new ArrayList<>()));
        onSupports = new double[layout.piers().size()];
    }

    /** Sorts a case's loads into the spans, and refuses one that is off the girder. */
    public static Loading of(BayLayout layout, Loads loads) {
        if (!plane(loads).equals(loads)) {
            throw Diagnostic.of(
                            "deflection theory takes vertical loads on the axis, and the temperatures of cable and girder. Remove the rest.")
                    .about("loads")
                    .invalid();
        }
        Loading loading = new Loading(layout);
        List<Loads.DeckPoint> points = loads.points();
        List<Loads.DeckPatch> patches = loads.patches();
        for (int i = 0; i < points.size(); i++) {
            Loads.DeckPoint point = points.get(i);
            Diagnostic.within(Place.key("points[" + i + "]"), () -> layout.requireOnGirder("x", point.x()));
            loading.addPoint(point);
        }
        for (int i = 0; i < patches.size(); i++) {
            Loads.DeckPatch patch = patches.get(i);
            Place place = Place.key("patches[" + i + "]");
            Diagnostic.within(place, () -> layout.requireOnGirder("from", patch.from()));
            Diagnostic.within(place, () -> layout.requireOnGirder("to", patch.to()));
            loading.addPatch(patch);
        }
        loading.addSlack(
                layout.thermalSlack(loads.temperatureChange(Group.CABLE), loads.temperatureChange(Group.GIRDER)));
        return loading;
    }

    /** Returns as much of a case as the theory takes. */
    public static Loads plane(Loads loads) {
        return new Loads(
                loads.name(),
                loads.actions().stream()
                        .<Action>flatMap(action -> action instanceof Loads.DeckPatch patch
                                ? Stream.of(new Loads.DeckPatch(patch.from(), patch.to(), patch.load(), 0, 0, 0))
                                : action instanceof Loads.DeckPoint point
                                        ? Stream.of(new Loads.DeckPoint(point.x(), point.force(), 0, 0, 0))
                                        : Stream.of(action)
                                                .filter(other -> other instanceof Loads.Warming warming
                                                        && warming.group() != Group.TOWER))
                        .toList());
    }

    private void addPoint(Loads.DeckPoint point) {
        int support = layout.supportAt(point.x());
        if (support >= 0) {
            onSupports[support] += point.force();
        } else {
            add(layout.spanAt(point.x()), point.x(), 0, point.force());
        }
    }

    private void addPatch(Loads.DeckPatch patch) {
        for (int span = layout.spanAt(patch.from()); span <= layout.spanAt(patch.to()); span++) {
            Bay bay = layout.bays().get(span);
            double from = Math.max(patch.from(), bay.left());
            double to = Math.min(patch.to(), bay.right());
            if (to > from) {
                add(span, from, -1, patch.load());
                add(span, to, -1, -patch.load());
            }
        }
    }

    void add(int span, double x, int order, double strength) {
        sources.get(span).add(new Source(x, order, strength));
    }

    void addSlack(double length) {
        slack += length;
    }

    List<Source> sources(int span) {
        return sources.get(span);
    }

    double onSupport(int support) {
        return onSupports[support];
    }

    double slack() {
        return slack;
    }
}
