package dev.bridgecable.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.model.Section;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StructureBuilderTest {
    private static final Section TUBE = Section.builder()
            .modulus(2.1e8)
            .area(0.02)
            .inertia(1e-3)
            .lateralInertia(1e-3)
            .torsionConstant(2e-3)
            .weight(1.6)
            .build();
    private static final Section GUY = Section.builder()
            .modulus(1.6e8)
            .area(3e-4)
            .weight(0.025)
            .strength(1.57e6)
            .build();

    private static StructureBuilder post() {
        return Structure.builder()
                .node("foot", 0, 0, 0)
                .fix("foot")
                .node("top", 0, 0, 40)
                .beam("mast", "foot", "top", TUBE);
    }

    private static StructureBuilder mast() {
        StructureBuilder mast = post();
        for (int i = 0; i < 3; i++) {
            double angle = 2 * Math.PI * i / 3;
            mast.node("block " + i, 30 * Math.cos(angle), 30 * Math.sin(angle), 0)
                    .fix("block " + i);
            mast.tensionedCable("guy " + i, "block " + i, "top", GUY, 50);
        }
        return mast;
    }

    /** Tibert 1999, as SAP2000's example 7-003 gives it, in kip and ft. */
    @Test
    void aPrestressedNetSagsAsPublished() {
        Section rope =
                Section.builder().modulus(12_000).area(0.227).weight(0.0001).build();
        StructureBuilder net = Structure.builder();
        int[][] corners = {{1, 1}, {-1, 1}, {-1, -1}, {1, -1}};
        IntStream.range(0, 4)
                .forEach(i -> net.node("n" + i, 50 * corners[i][0], 50 * corners[i][1], -30)
                        .weight("n" + i, 8));
        for (int i = 0; i < 4; i++) {
            net.cable("side " + i, "n" + i, "n" + (i + 1) % 4, rope, 99.799997);
            for (int reach : new int[] {50, 150}) {
                String support = i + " at " + reach;
                net.node(support, reach * corners[i][0], (200 - reach) * corners[i][1], 0)
                        .fix(support);
                net.cable(support, "n" + i, support, rope, 104.199371);
            }
        }

        assertThat(net.build().solve().displacement("n0").dz()).isCloseTo(-1.4745, within(5e-5));
    }

    @Test
    void aPostSwaysAndBucklesAsTheClosedFormsSay() {
        double stiffness = 2.1e8 * 1e-3;
        Structure post = post().build();
        double still = 3.516015 * Math.sqrt(stiffness * 9.80665 / 1.6) / (2 * Math.PI * 1600);
        double factor = 7.837347 * stiffness / (1.6 * 40 * 40 * 40);

        // Greenhill's column; its own weight lowers the frequency's square nearly in proportion.
        assertThat(post.buckling().factor().orElseThrow()).isCloseTo(factor, withinPercentage(0.5));
        assertThat(post.modes(2).list().get(1).frequency())
                .isCloseTo(still * Math.sqrt(1 - 1 / factor), withinPercentage(0.1));
        assertThat(post.withGravity(4 * 9.80665).modes(1).list().get(0).frequency())
                .isCloseTo(2 * post.modes(1).list().get(0).frequency(), withinPercentage(1e-6));
    }

    @Test
    void aGuyedMastBalancesItsWindAndHasTwinModes() {
        LoadedState windy = mast().force("top", 12, 5, 0).build().solve();
        List<Modes.Mode> modes = mast().build().modes(2).list();

        double held = Stream.of("foot", "block 0", "block 1", "block 2")
                .mapToDouble(node -> windy.reaction(node, Freedom.X))
                .sum();
        assertThat(held).isCloseTo(-12, within(1e-8));
        assertThat(windy.tension("guy 0")).isLessThan(windy.tension("guy 2"));
        assertThat(windy.tension("mast")).isCloseTo(-windy.reaction("foot", Freedom.Z), withinPercentage(1e-6));
        assertThat(windy.moment("mast"))
                .isCloseTo(
                        Math.hypot(windy.reaction("foot", Freedom.TWIST), windy.reaction("foot", Freedom.PITCH)),
                        withinPercentage(1e-6));
        assertThat(windy.toString()).contains("guy 2", "top");
        assertThat(windy.toSvg()).contains("Cables");
        assertThat(modes.get(1).frequency()).isCloseTo(modes.get(0).frequency(), withinPercentage(1e-6));
        assertThat(modes.get(0).type()).isEqualTo(Modes.ModeType.TOWER);
    }

    private static Section blade(double weight) {
        return Section.builder()
                .modulus(2e8)
                .area(0.02)
                .inertia(1e-5)
                .lateralInertia(1e-1)
                .torsionConstant(1)
                .weight(weight)
                .build();
    }

    @Test
    void anUprightBeamKeepsItsAxesWhateverItsCoordinatesRounding() {
        Structure upright = Structure.builder()
                .node("foot", 0, 0, 0)
                .fix("foot")
                .node("top", 0, 30 * Math.sin(Math.PI), 10)
                .beam("post", "foot", "top", blade(0))
                .force("top", 1e-3, 0, 0)
                .build();

        assertThat(upright.solve().displacement("top").dx()).isCloseTo(1e-3 * 1000 / (3 * 2e3), withinPercentage(1e-3));
    }

    @Test
    void everyModeMayBendOneBeamOneWay() {
        List<Modes.Mode> modes = Structure.builder()
                .node("a", 0, 0, 0)
                .hold("a", Freedom.X, Freedom.Y, Freedom.Z, Freedom.TWIST)
                .node("b", 10, 0, 0)
                .hold("b", Freedom.Y, Freedom.Z)
                .beam("blade", "a", "b", blade(1e-4))
                .build()
                .modes(6)
                .list();

        double first = Math.PI / 200 * Math.sqrt(2e3 * 9.80665 / 1e-4);
        assertThat(modes.get(5).frequency()).isCloseTo(36 * first, withinPercentage(0.1));
    }

    @Test
    void aSpringsForceIsAReaction() {
        LoadedState pulled = Structure.builder()
                .node("a", 0, 0, 0)
                .hold("a", Freedom.Y)
                .spring("a", Freedom.X, 10)
                .spring("a", Freedom.Z, 40)
                .weight("a", 3)
                .force("a", 2, 0, 0)
                .build()
                .solve();

        assertThat(pulled.reaction("a", Freedom.X)).isCloseTo(-2, within(1e-12));
        assertThat(pulled.reaction("a", Freedom.Z)).isCloseTo(3, within(1e-12));
    }

    @Test
    void anOverloadedGuyWarnsByName() {
        assertThat(mast().force("top", -150, 0, 0).build().solve().warnings().toString())
                .contains("cable guy 0: the safety factor");
    }

    @Test
    void nonsenseIsRefusedByName() {
        assertThatThrownBy(() -> post().cable("guy", "top", "blok", GUY, 5).build())
                .hasMessageContainingAll("cable guy", "blok", "foot");
        assertThatThrownBy(() -> post().node("top", 1, 2, 3).build()).hasMessageContaining("'top' already");
        assertThatThrownBy(() -> post().node("tip", 1, 0, 0)
                        .beam("jib", "top", "tip", GUY)
                        .build())
                .hasMessageContainingAll("beam jib", "lateral_inertia");
        assertThatThrownBy(() -> post().node("loose", 1, 2, 3).build().solve())
                .hasMessageContainingAll("mechanism", "node loose");
        assertThatThrownBy(() -> post().build().solve(Loads.named("deck").withPoint(0, 1)))
                .hasMessageContaining("no girder");
        assertThatThrownBy(() -> Structure.builder().build()).hasMessageContaining("no members");
    }
}
