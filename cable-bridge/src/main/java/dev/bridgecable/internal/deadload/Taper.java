package dev.bridgecable.internal.deadload;

import dev.bridgecable.internal.Lazy;
import dev.bridgecable.model.Section;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A beam's sections at its two ends. Each of their values is linear in between. */
public record Taper(Section start, Section end) {
    /** Gauss's three points on 0 to 1 are exact for the square of a parabola. */
    private static final GaussIntegrator PRISM = new GaussIntegrator(
            new double[] {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)},
            new double[] {5.0 / 18, 8.0 / 18, 5.0 / 18});

    private static final Lazy<GaussIntegrator> TAPERED =
            new Lazy<>(() -> new GaussIntegratorFactory().legendre(16, 0, 1));

    static Taper prism(Section section) {
        return new Taper(section, section);
    }

    /** Returns the stretch between two shares of it. */
    Taper part(double from, double to) {
        return start.equals(end) ? prism(start) : new Taper(at(from), at(to));
    }

    @SuppressWarnings("ReferenceEquality") // A prism is made with one object, and this is asked for every segment.
    public boolean isPrism() {
        return start == end;
    }

    /** Returns the section at a share of its length. What one end lacks, it lacks. */
    public Section at(double share) {
        if (isPrism()) {
            return start;
        }
        Section.Builder section = Section.builder()
                .name(start.name())
                .modulus(mix(Section::modulus, share))
                .area(mix(Section::area, share))
                .weight(mix(Section::weight, share))
                .bareWeight(mix(Section::bareWeight, share))
                .thermalExpansion(mix(Section::thermalExpansion, share))
                .shearModulus(mix(Section::shearModulus, share));
        mix(Section::inertia, share, section::inertia);
        mix(Section::lateralInertia, share, section::lateralInertia);
        mix(Section::torsionConstant, share, section::torsionConstant);
        mix(Section::gyrationRadius, share, section::gyrationRadius);
        return section.build();
    }

    GaussIntegrator rule() {
        return isPrism() ? PRISM : TAPERED.get();
    }

    private double mix(ToDoubleFunction<Section> value, double share) {
        return (1 - share) * value.applyAsDouble(start) + share * value.applyAsDouble(end);
    }

    private void mix(Function<Section, OptionalDouble> value, double share, DoubleConsumer into) {
        if (value.apply(start).isPresent() && value.apply(end).isPresent()) {
            into.accept(mix(section -> value.apply(section).orElseThrow(), share));
        }
    }
}
