package dev.bridgecable.catenary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Numbers;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatenaryFitTest {
    @Property(seed = "2003", tries = 1000)
    void everyGivenLeadsBackToTheCable(
            @ForAll @DoubleRange(min = 1, max = 600) @Scale(9) double span,
            @ForAll @DoubleRange(min = -300, max = 300) @Scale(9) double rise,
            @ForAll @DoubleRange(min = 0.98, max = 2.5) @Scale(9) double lengthOverChord,
            @ForAll @IntRange(min = 3, max = 9) int stiffnessExponent,
            @ForAll boolean buoyant) {
        double stiffness = Math.pow(10, stiffnessExponent);
        double weight = buoyant ? -0.8 : 0.8;
        double length = lengthOverChord * Math.hypot(span, rise);
        var shape = Catenary.of(length, stiffness, weight).between(span, rise);
        var fit = CatenaryFit.of(stiffness, weight, span, rise);

        assertThat(fit.byHorizontalForce(shape.horizontalForce()).cable().unstressedLength())
                .isCloseTo(length, withinPercentage(1e-9));
        assertThat(fit.bySag(shape.sag()).cable().unstressedLength()).isCloseTo(length, withinPercentage(1e-8));
        // These givens may have a second, tauter shape, which is the one returned.
        var byEnd = fit.byTensionEnd(shape.tensionEnd());
        var byStart = fit.byTensionStart(shape.tensionStart());
        var byVertical = fit.byVerticalForceStart(shape.verticalForceStart());
        var force = within(1e-11 * (shape.tensionStart() + shape.tensionEnd()));
        assertThat(byEnd.tensionEnd()).isCloseTo(shape.tensionEnd(), force);
        assertThat(byStart.tensionStart()).isCloseTo(shape.tensionStart(), force);
        assertThat(byVertical.verticalForceStart()).isCloseTo(shape.verticalForceStart(), force);
        for (var found : List.of(byEnd, byStart, byVertical)) {
            assertThat(found.cable().unstressedLength()).isLessThan(length * (1 + 1e-7));
            assertThat(found.closure().position()).isLessThan(1e-11 * length);
        }
    }

    @Test
    void tooLittleTensionStatesTheLeast() {
        var fit = CatenaryFit.of(1.71e6, 0.7975, 210.925, 110.485);

        assertThat(fit.leastTensionEnd()).isCloseTo(181, within(1.0));
        assertThat(fit.byTensionEnd(fit.leastTensionEnd() * (1 + 1e-9))
                        .closure()
                        .position())
                .isLessThan(1e-9);
        assertThatThrownBy(() -> fit.byTensionEnd(150))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("150")
                .hasMessageContaining(Numbers.significant(fit.leastTensionEnd(), 6));
    }

    @ParameterizedTest
    @CsvSource({"0, 80, 0.8", "0, -80, 0.8", "1e-9, 80, 0.8", "60, 80, 0"})
    void verticalAndWeightlessCablesFitToo(double span, double rise, double weight) {
        var found = CatenaryFit.of(2e5, weight, span, rise).byTensionEnd(500);

        assertThat(found.cable().between(span, rise).tensionEnd()).isCloseTo(500, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"1, 100, -2", "-1, -100, 2"})
    void aFoldedCableFitsItsVerticalForce(double weight, double rise, double force) {
        var found = CatenaryFit.of(1e6, weight, 0, rise).byVerticalForceStart(force);

        assertThat(found.cable().between(0, rise).verticalForceStart()).isCloseTo(force, within(1e-12));
    }

    @Test
    void aLevelCableCannotLiftItsStart() {
        assertThatThrownBy(() -> CatenaryFit.of(2e5, 1, 100, 0).byVerticalForceStart(5))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("less than 0");
    }
}
