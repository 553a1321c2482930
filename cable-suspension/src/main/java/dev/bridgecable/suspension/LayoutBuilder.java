package dev.bridgecable.suspension;

import dev.bridgecable.internal.deadload.PlaneLoad;
import dev.bridgecable.internal.deadload.TowerAxis;
import dev.bridgecable.internal.deadload.TowerForces;
import dev.bridgecable.internal.span.Control;
import dev.bridgecable.internal.span.HangerLayout;
import dev.bridgecable.internal.span.SupportRow;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.suspension.internal.design.SuspendedGirder;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import dev.bridgecable.suspension.internal.layout.SaddleSpec;
import dev.bridgecable.suspension.internal.layout.Support;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Checks a bridge's supports and spans, and lays them out. */
final class LayoutBuilder {
    /** Spans are closed relative to their chord, which would leave a steeper one open along x. */
    private static final double STEEPEST = 1000;

    /** A support as it was given; an anchor has no saddle. */
    record Given(String name, double x, double z, @Nullable Saddle saddle) {}

    final List<Given> given = new ArrayList<>();
    private final List<Support> supports = new ArrayList<>();
    final List<Span> spans = new ArrayList<>();
    private final SupportRow row = new SupportRow();

    @Nullable
    Girder girder;

    Balance balance = Balance.unlimited();

    void support(String name, double x, double z, @Nullable Saddle saddle) {
        int index = supports.size();
        Place place = Place.support(index, Objects.requireNonNull(name, "name"));
        Diagnostic.within(place, () -> Require.finite("x", x) + Require.finite("z", z));
        if (spans.size() != index) {
            throw Diagnostic.of("one span must lie between each two supports.")
                    .at(place)
                    .invalid();
        }
        row.add(name, x);
        if (index > 0
                && Math.abs(z - supports.get(index - 1).z())
                        > STEEPEST * (x - supports.get(index - 1).x())) {
            throw Diagnostic.of(
                            "z = {} makes the span before it steeper than 1000 in 1. Check x, z and their units.",
                            Amount.length(z))
                    .about("z", z)
                    .at(place)
                    .invalid();
        }
        given.add(new Given(name, x, z, saddle));
        supports.add(new Support(
                name, x, z, saddle == null ? SaddleSpec.ANCHOR : Diagnostic.within(place, () -> saddle.specAt(z))));
    }

    /** Returns a copy with each support changed by a function, and checked again. */
    LayoutBuilder copy(UnaryOperator<Given> change) {
        LayoutBuilder copy = new LayoutBuilder();
        copy.girder = girder;
        copy.balance = balance;
        for (int i = 0; i < given.size(); i++) {
            Given support = change.apply(given.get(i));
            copy.support(support.name, support.x, support.z, support.saddle);
            if (i < spans.size()) {
                copy.span(spans.get(i));
            }
        }
        return copy;
    }

    Given named(String name) {
        return given.stream()
                .filter(support -> support.name.equals(name))
                .findFirst()
                .orElseThrow(() -> Diagnostic.of(
                                "there is no support {}. The supports are {}.",
                                name,
                                given.stream().map(Given::name).toList())
                        .about("name")
                        .invalid());
    }

    void span(Span span) {
        Limits.spans(spans.size() + 1);
        spans.add(span);
    }

    /** Lays the girder out under the cable that {@link #build} gave. */
    Optional<SuspendedGirder> girderUnder(CableLayout cable) {
        if (girder == null && !balance.equals(Balance.unlimited())) {
            throw Diagnostic.of("balance limits the hanger forces that a girder needs. Add a girder, or remove balance.")
                    .about("balance")
                    .invalid();
        }
        return Optional.ofNullable(girder).map(model -> new SuspendedGirder(cable, row.byName(), model, balance));
    }

    /** Returns the towers that are members, under both cables. The tangents meet at the IP, so their forces act there. */
    List<TowerForces> towers(List<SpanState> finished) {
        List<TowerForces> towers = new ArrayList<>();
        for (int i = 1; i < spans.size(); i++) {
            Saddle saddle = Objects.requireNonNull(given.get(i).saddle);
            if (saddle.towerSection().isPresent()) {
                SpanState left = finished.get(i - 1);
                SpanState right = finished.get(i);
                Support support = supports.get(i);
                PlaneLoad load = new PlaneLoad(
                        2 * (right.horizontalForce() - left.horizontalForce()),
                        2 * (right.verticalForceStart() - left.verticalForceEnd()),
                        0);
                towers.add(TowerAxis.underSaddle(
                                support.name(),
                                Place.support(i, support.name()),
                                saddle.towerSection().get(),
                                saddle.towerBaseZ().orElseThrow(),
                                support.point(),
                                load)
                        .uncrushed());
            }
        }
        return List.copyOf(towers);
    }

    CableLayout build() {
        row.requireSpans(spans.size(), 2);
        for (int i = 0; i < supports.size(); i++) {
            boolean anchor = given.get(i).saddle == null;
            if (anchor != (i == 0 || i == spans.size())) {
                throw Diagnostic.of(
                                anchor
                                        ? "an inner support needs a saddle."
                                        : "the first and last supports are anchors, and take no saddle.")
                        .about("saddle")
                        .at(Place.support(i, supports.get(i).name()))
                        .invalid();
            }
        }
        Limits.cableNodes(spans.stream()
                .mapToLong(span -> span.hangers == null ? 0 : span.hangers.count())
                .sum());
        int controlled = Control.onlyOne(
                spans.stream().map(span -> Optional.ofNullable(span.control)).toList());
        List<LaidSpan> laid = new ArrayList<>();
        for (int i = 0; i < spans.size(); i++) {
            if (girder == null) {
                Diagnostic.within(Place.span(i), spans.get(i)::requireComplete);
            }
            Support left = supports.get(i);
            Support right = supports.get(i + 1);
            laid.add(new LaidSpan(
                    i,
                    left,
                    right,
                    spans.get(i).section,
                    new HangerLayout(spans.get(i).hangers, right.x() - left.x(), i)));
        }
        Control control = Objects.requireNonNull(spans.get(controlled).control);
        Control.Target target = control.target(
                supports.get(controlled).point(), supports.get(controlled + 1).point(), controlled);
        return new CableLayout(List.copyOf(supports), List.copyOf(laid), controlled, control, target);
    }
}
