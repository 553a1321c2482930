package dev.bridgecable.stayed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;

class SurveyTest {
    /** A string whose modes are 1 Hz apart at 2,000 kN. */
    private static SurveyedCable.Builder string() {
        return SurveyedCable.builder().length(100).mass(0.05);
    }

    private static String warnings(SurveyedCable.Builder cable) {
        return cable.build().solve().warnings().toString();
    }

    @Property(seed = "2002", tries = 150)
    void theFitGivesBackAStaysTensionAndBending(
            @ForAll @DoubleRange(min = 8, max = 600) @Scale(3) double length,
            @ForAll @DoubleRange(min = 150e3, max = 750e3) double stress,
            @ForAll @DoubleRange(min = 50, max = 900) double bending,
            @ForAll CableEnds ends) {
        SolvedStay stay = Stay.builder()
                .horizontalDistance(0.8 * length)
                .height(0.6 * length)
                .weight(0.7)
                .modulus(195e6)
                .area(0.0084)
                .bendingStiffness(bending)
                .ends(ends)
                .towerTension(stress * 0.0084)
                .build()
                .solve(StayMethod.INEXTENSIBLE);
        SurveyedCable.Builder cable = SurveyedCable.builder()
                .length(length)
                .weight(0.7)
                .angle(stay.chordAngle())
                .modulus(195e6)
                .area(0.0084)
                .ends(ends);
        List.of(1, 2, 3, 7).forEach(mode -> cable.frequency(stay.frequencies(7).get(mode - 1), mode));

        MeasuredTension result = cable.build().solve();

        assertThat(result.tension()).isCloseTo((stay.towerTension() + stay.deckTension()) / 2, withinPercentage(1e-5));
        assertThat(result.bendingStiffness()).isCloseTo(bending, withinPercentage(0.01));
    }

    @Test
    void twoModesGiveTheLeastSquaresOfTheirRelativeMisses() {
        MeasuredTension result = string().frequency(2.02, 2)
                .frequency(3.96, 4)
                .designTension(2500)
                .build()
                .solve();

        double spacing = (1 / 1.01 + 1 / 0.99) / (1 / (1.01 * 1.01) + 1 / (0.99 * 0.99));
        assertThat(result.tension()).isCloseTo(2000 * spacing * spacing, withinPercentage(1e-7));
        assertThat(result.deviation().orElseThrow()).isCloseTo(0.8 * spacing * spacing - 1, within(1e-9));
        assertThat(result.warnings()).extracting(Diagnostic::quantity).containsExactly("deviation");
    }

    @Test
    void theStandardErrorIsTheScatterOfRepeatedSurveys() {
        SplittableRandom random = new SplittableRandom(7);
        SummaryStatistics tensions = new SummaryStatistics();
        SummaryStatistics errors = new SummaryStatistics();
        for (int survey = 0; survey < 400; survey++) {
            SurveyedCable.Builder cable = string().ends(CableEnds.PINNED);
            for (int n = 2; n <= 9; n++) {
                cable.frequency(n * Math.sqrt(1 + 0.001 * n * n) * (1 + 0.002 * random.nextGaussian()), n);
            }
            MeasuredTension result = cable.build().solve();
            tensions.addValue(result.tension());
            errors.addValue(result.standardError().orElseThrow());
        }

        // 400 surveys know their scatter to 3.5%.
        assertThat(errors.getQuadraticMean()).isCloseTo(tensions.getStandardDeviation(), withinPercentage(10));
        assertThat(string().frequency(2, 2).build().solve().standardError()).isEmpty();
    }

    @Test
    void aMisnumberedModeIsGivenItsNumber() {
        assertThat(warnings(
                        string().frequency(2, 2).frequency(3, 3).frequency(4, 4).frequency(6, 5)))
                .contains("mode 5 as mode 6, and the tension is then 2000");
        assertThat(warnings(string().frequency(2, 2)
                        .frequency(3, 3)
                        .frequency(4.4, 4)
                        .frequency(5, 5)
                        .frequency(6, 6)))
                .contains("mode 4 at 4.4 misses the fit");
    }

    @Test
    void highModesThatAreAllOneOutAreFoundThoughNoneMissesBy2Percent() {
        assertThat(warnings(string().frequency(9, 8)
                        .frequency(10, 9)
                        .frequency(11, 10)
                        .frequency(12, 11)))
                .contains("mode 8 as mode 9", "then 2000");
    }

    @Test
    void aLoneFirstModeOfALongStayWarnsWhetherOrNotItsSagIsKnown() {
        SurveyedCable.Builder stay =
                SurveyedCable.builder().length(450).mass(0.11).frequency(0.275, 1);

        assertThat(warnings(stay)).contains("sag is left out", "higher mode");
        assertThat(warnings(stay.angle(0.37).modulus(195e6).area(0.013))).contains("plain string", "higher mode");
        assertThat(warnings(string().length(60).frequency(2, 1))).isEqualTo("[]");
    }

    @Test
    void endsAreNeverGuessed() {
        SurveyedCable.Builder hanger = SurveyedCable.builder()
                .length(12)
                .mass(0.0212)
                .angle(Math.PI / 2)
                .modulus(195e6)
                .area(0.0025)
                .bendingStiffness(48.5)
                .frequency(10.59938, 1);

        assertThat(warnings(hanger)).contains("Clamped ends would give 1281");
        assertThat(warnings(hanger.ends(CableEnds.PINNED))).isEqualTo("[]");
        assertThat(hanger.build().toBuilder().build()).isEqualTo(hanger.build());
    }

    @Test
    void frequenciesUnderTheBareBeamsAreRefused() {
        assertThatThrownBy(() -> string().name("H")
                        .bendingStiffness(1e8)
                        .frequency(1, 1)
                        .frequency(2, 2)
                        .build()
                        .solve())
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("cable H");
    }
}
