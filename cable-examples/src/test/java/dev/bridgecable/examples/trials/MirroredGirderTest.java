package dev.bridgecable.examples.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.bridge.Bridge;
import dev.bridgecable.deadload.SolvedGirder;
import dev.bridgecable.model.NoSolutionException;
import java.util.List;
import java.util.function.UnaryOperator;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;

/** A bridge mirrored in x has the mirrored finished girder. */
class MirroredGirderTest {
    /** The searches for the forces settle to 1e-9 of the largest, and a moment is a small difference of theirs. */
    private static final double SHARE = 1e-6;

    @Property(seed = "1826", tries = 40)
    void ofASuspensionBridge(@ForAll @LongRange(max = 1_000_000) long seed) {
        requireMirrored(SuspendedGirderTrial.bridge(seed), MirrorImage::of);
    }

    @Property(seed = "1929", tries = 40)
    void ofASelfAnchoredBridge(@ForAll @LongRange(max = 1_000_000) long seed) {
        requireMirrored(AnchoredGirderTrial.bridge(seed), MirrorImage::of);
    }

    @Property(seed = "1956", tries = 40)
    void ofACableStayedBridge(@ForAll @LongRange(max = 1_000_000) long seed) {
        requireMirrored(
                CableStayedTrial.bridge(seed).toBuilder()
                        .balance(new CableStayedTrial().limits(seed))
                        .build(),
                MirrorImage::of);
    }

    private static <B extends Bridge> void requireMirrored(B bridge, UnaryOperator<B> mirror) {
        B image = mirror.apply(bridge);
        SolvedGirder state;
        try {
            state = bridge.solve().finished().girder();
        } catch (NoSolutionException refusal) {
            assertThatThrownBy(image::solve).isInstanceOf(NoSolutionException.class);
            Assume.that(false);
            return;
        }
        requireMirrored(state, image.solve().finished().girder());
    }

    private static void requireMirrored(SolvedGirder girder, SolvedGirder image) {
        var moment = within(SHARE * (girder.maxMoment() - girder.minMoment()));
        var camber = within(
                SHARE * (girder.maxCamber().orElseThrow() - girder.minCamber().orElseThrow()));
        var force = within(SHARE
                * girder.bearings().stream()
                        .mapToDouble(bearing -> Math.abs(bearing.reaction()))
                        .sum());
        assertThat(image.maxMoment()).isCloseTo(girder.maxMoment(), moment);
        assertThat(image.minMoment()).isCloseTo(girder.minMoment(), moment);
        assertThat(image.maxCamber().orElseThrow()).isCloseTo(girder.maxCamber().orElseThrow(), camber);
        assertThat(image.minCamber().orElseThrow()).isCloseTo(girder.minCamber().orElseThrow(), camber);
        assertThat(image.maxCompression()).isCloseTo(girder.maxCompression(), force);

        List<SolvedGirder.Node> stations = MirrorImage.reversed(image.stations());
        assertThat(girder.stations()).zipSatisfy(stations, (station, twin) -> {
            assertThat(-twin.x()).isCloseTo(station.x(), within(1e-9));
            assertThat(twin.camber()).isCloseTo(station.camber(), camber);
            assertThat(station.camber())
                    .isBetween(
                            girder.minCamber().orElseThrow() - camber.value,
                            girder.maxCamber().orElseThrow() + camber.value);
            assertThat(twin.moment()).isBetween(girder.minMoment() - moment.value, girder.maxMoment() + moment.value);
        });
        assertThat(girder.bearings()).zipSatisfy(MirrorImage.reversed(image.bearings()), (bearing, twin) -> {
            assertThat(twin.reaction()).isCloseTo(bearing.reaction(), force);
            assertThat(-twin.longitudinal().orElse(0))
                    .isCloseTo(bearing.longitudinal().orElse(0), force);
        });
    }
}
