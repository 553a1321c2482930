package dev.bridgecable.suspension;

import dev.bridgecable.internal.Amount;
import dev.bridgecable.internal.Checks;
import dev.bridgecable.internal.Limits;
import dev.bridgecable.internal.Place;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.internal.span.Control;
import dev.bridgecable.internal.span.HangerLayout;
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

    void support(String name, double x, double z, @Nullable Saddle saddle) {
        int index = supports.size();
        Place place = Place.support(index, Objects.requireNonNull(name, "name"));
        Problem.within(place, () -> Checks.finite("x", x) + Checks.finite("z", z));
        if (spans.size() != index) {
            throw Problem.of("one span must lie between each two supports.")
                    .at(place)
                    .invalid();
        }
        if (supports.stream().anyMatch(other -> other.name().equals(name))) {
            throw Problem.of("an earlier support has this name. Give each its own.")
                    .about("name")
                    .at(place)
                    .invalid();
        }
        if (index > 0 && !(x > supports.get(index - 1).x())) {
            throw Problem.of(
                            "x = {} is not right of the support before it, at {}. List the supports from left to right.",
                            Amount.length(x),
                            Amount.length(supports.get(index - 1).x()))
                    .about("x", x)
                    .at(place)
                    .invalid();
        }
        if (index > 0
                && Math.abs(z - supports.get(index - 1).z())
                        > STEEPEST * (x - supports.get(index - 1).x())) {
            throw Problem.of(
                            "z = {} makes the span before it steeper than 1000 in 1. Check x, z and their units.",
                            Amount.length(z))
                    .about("z", z)
                    .at(place)
                    .invalid();
        }
        given.add(new Given(name, x, z, saddle));
        supports.add(new Support(name, x, z, saddle == null ? SaddleSpec.ANCHOR : saddle.spec));
    }

    /** Returns a copy with each support changed by a function, and checked again. */
    LayoutBuilder copy(UnaryOperator<Given> change) {
        LayoutBuilder copy = new LayoutBuilder();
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
                .orElseThrow(() -> Problem.of(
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

    CableLayout build() {
        if (spans.isEmpty() || supports.size() != spans.size() + 1) {
            throw Problem.of(
                            "there are {} supports and {} spans. A bridge needs two anchors, and a span between each two supports.",
                            supports.size(),
                            spans.size())
                    .about("spans", spans.size())
                    .invalid();
        }
        for (int i = 0; i < supports.size(); i++) {
            boolean anchor = given.get(i).saddle == null;
            if (anchor != (i == 0 || i == spans.size())) {
                throw Problem.of(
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
