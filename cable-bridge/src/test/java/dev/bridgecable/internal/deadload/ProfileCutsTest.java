package dev.bridgecable.internal.deadload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Girder;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileCutsTest {
    private static final Section BOX =
            Section.builder().modulus(206e6).area(1).inertia(2).weight(150).build();

    private static double[] nodes(Girder.Builder profile, Section section, double length) {
        Girder girder =
                profile.section(section).bearing("A", 0).bearing("B", length).build();
        GirderLayout chain =
                Frame.of(Optional.of(girder), List.of(), List.of(), List.of()).girder();
        return IntStream.range(0, chain.nodeCount()).mapToDouble(chain::x).toArray();
    }

    /** A parabola that misses its chord by a rise misses each of n parts by that over n². */
    private static Girder.Builder arch(double length, double rise) {
        return Girder.builder()
                .gradePoint(0, 0)
                .gradePoint(length / 2, 2 * rise, length)
                .gradePoint(length, 0);
    }

    @ParameterizedTest
    @CsvSource({"0.020, 1", "0.0201, 4", "0.050, 5", "0.0501, 6", "-0.2, 10"})
    void aCurveGetsTheFewestEqualPartsThatFollowIt(double rise, int parts) {
        assertThat(nodes(arch(60, rise), BOX, 60))
                .containsExactly(
                        IntStream.rangeClosed(0, parts)
                                .mapToDouble(i -> 60.0 * i / parts)
                                .toArray(),
                        within(1e-12));
    }

    @Test
    void aChordThatCrossesTheProfileInItsMiddleStillMissesIt() {
        Girder.Builder zigzag = Girder.builder()
                .gradePoint(0, 0)
                .gradePoint(15, 0.3)
                .gradePoint(45, -0.3)
                .gradePoint(60, 0);

        assertThat(nodes(zigzag, BOX, 60)).containsExactly(0, 15, 30, 45, 60);
    }

    @Test
    void aStepIsCutAtItsCorners() {
        Girder.Builder step = Girder.builder()
                .gradePoint(0, 0)
                .gradePoint(20, 0)
                .gradePoint(20.01, 0.3)
                .gradePoint(60, 0.3);

        assertThat(nodes(step, BOX, 60)).containsExactly(0, 20, 20.01, 60);
    }

    /** The units are N and m, N and mm, kip and ft, kip and in, MN and m, and tf and m. */
    @ParameterizedTest
    @CsvSource({"1000, 1", "1000, 1000", "0.224809, 3.28084", "0.224809, 39.3701", "0.001, 1", "0.101972, 1"})
    void otherUnitsGiveTheSameNodes(double kilonewton, double metre) {
        Section concrete = Section.builder()
                .modulus(34.5e6)
                .area(8.5)
                .inertia(4.5)
                .weight(260)
                .build();
        for (Section section : List.of(BOX, concrete)) {
            Section converted = Section.builder()
                    .modulus(section.modulus() * kilonewton / (metre * metre))
                    .area(section.area() * metre * metre)
                    .inertia(section.inertia().orElseThrow() * Math.pow(metre, 4))
                    .weight(section.weight() * kilonewton / metre)
                    .build();

            assertThat(nodes(arch(60 * metre, 0.19 * metre), converted, 60 * metre))
                    .hasSize(11);
        }
    }
}
