package dev.bridgecable.examples.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.deadload.SolvedBalance;
import dev.bridgecable.deadload.SolvedGirder;
import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.deadload.GirderView;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import dev.bridgecable.stayed.CableStayedBridge;
import dev.bridgecable.suspension.SuspensionBridge;
import java.util.List;
import java.util.function.Function;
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
        requireMirrored(
                SuspendedGirderTrial.bridge(seed),
                MirrorImage::of,
                (SuspensionBridge bridge) -> bridge.solve().finished().balance().orElseThrow());
    }

    @Property(seed = "1929", tries = 40)
    void ofASelfAnchoredBridge(@ForAll @LongRange(max = 1_000_000) long seed) {
        requireMirrored(
                AnchoredGirderTrial.bridge(seed),
                MirrorImage::of,
                (SelfAnchoredBridge bridge) -> bridge.solve().finished().balance());
    }

    @Property(seed = "1956", tries = 40)
    void ofACableStayedBridge(@ForAll @LongRange(max = 1_000_000) long seed) {
        requireMirrored(
                CableStayedTrial.bridge(seed).toBuilder()
                        .balance(new CableStayedTrial().limits(seed))
                        .build(),
                MirrorImage::of,
                (CableStayedBridge bridge) -> bridge.solve().finished().balance());
    }

    private static <B> void requireMirrored(B bridge, UnaryOperator<B> mirror, Function<B, SolvedBalance> solve) {
        B image = mirror.apply(bridge);
        SolvedBalance state;
        try {
            state = solve.apply(bridge);
        } catch (NoSolutionException refusal) {
            assertThatThrownBy(() -> solve.apply(image)).isInstanceOf(NoSolutionException.class);
            Assume.that(false);
            return;
        }
        requireMirrored(new GirderView(DeadLoadState.of(state)), new GirderView(DeadLoadState.of(solve.apply(image))));
    }

    private static void requireMirrored(SolvedGirder girder, SolvedGirder image) {
        var moment = within(SHARE * (girder.maxMoment() - girder.minMoment()));
        var camber = within(SHARE * (girder.maxCamber() - girder.minCamber()));
        var force = within(SHARE
                * girder.bearings().stream()
                        .mapToDouble(bearing -> Math.abs(bearing.reaction()))
                        .sum());
        assertThat(image.maxMoment()).isCloseTo(girder.maxMoment(), moment);
        assertThat(image.minMoment()).isCloseTo(girder.minMoment(), moment);
        assertThat(image.maxCamber()).isCloseTo(girder.maxCamber(), camber);
        assertThat(image.minCamber()).isCloseTo(girder.minCamber(), camber);
        assertThat(image.maxCompression()).isCloseTo(girder.maxCompression(), force);

        List<SolvedGirder.GirderNode> stations = MirrorImage.reversed(image.stations());
        assertThat(girder.stations()).zipSatisfy(stations, (station, twin) -> {
            assertThat(-twin.x()).isCloseTo(station.x(), within(1e-9));
            assertThat(twin.camber()).isCloseTo(station.camber(), camber);
            assertThat(station.camber())
                    .isBetween(girder.minCamber() - camber.value, girder.maxCamber() + camber.value);
            assertThat(twin.moment()).isBetween(girder.minMoment() - moment.value, girder.maxMoment() + moment.value);
        });
        assertThat(girder.bearings()).zipSatisfy(MirrorImage.reversed(image.bearings()), (bearing, twin) -> {
            assertThat(twin.reaction()).isCloseTo(bearing.reaction(), force);
            assertThat(-twin.longitudinal().orElse(0))
                    .isCloseTo(bearing.longitudinal().orElse(0), force);
        });
    }
}
