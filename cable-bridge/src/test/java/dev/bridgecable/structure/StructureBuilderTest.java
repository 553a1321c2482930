package dev.bridgecable.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.bridge.Structure;
import dev.bridgecable.bridge.StructureBuilder;
import dev.bridgecable.dynamics.Buckling;
import dev.bridgecable.dynamics.Modes;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Units;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.statics.LoadedState;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
        // The six lowest are the guys' own, near a taut string's. One element for each guy would have none of them.
        assertThat(mast().build().modes(6).list()).allSatisfy(mode -> {
            assertThat(mode.type()).isEqualTo(Modes.ModeType.CABLE);
            assertThat(mode.frequency()).isCloseTo(Math.sqrt(49 * 9.80665 / 0.025) / (2 * 50), withinPercentage(4));
        });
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
    void aCableAloneHasTheModesOfAString() {
        List<Modes.Mode> modes = Structure.builder()
                .node("a", 0, 0, 0)
                .fix("a")
                .node("b", 20, 0, 0)
                .fix("b")
                .tensionedCable("wire", "a", "b", GUY, 400)
                .build()
                .modes(8)
                .list();
        double first = Math.sqrt(400 * 9.80665 / 0.025 * (1 + 400 / GUY.axialStiffness())) / 40;

        for (int i = 0; i < 8; i++) {
            int waves = 1 + i / 2;
            assertThat(modes.get(i).frequency()).isCloseTo(waves * first, withinPercentage(0.3));
        }
    }

    @Test
    void beamsInMillimetresDoNotGetTheGravityOfMetres() {
        Section tube = Section.builder()
                .modulus(2.1e5)
                .area(2e4)
                .inertia(1e9)
                .lateralInertia(1e9)
                .torsionConstant(2e9)
                .weight(1.6)
                .build();
        Structure post = Structure.builder()
                .node("foot", 0, 0, 0)
                .fix("foot")
                .node("top", 0, 0, 40_000)
                .beam("mast", "foot", "top", tube)
                .build();

        assertThatThrownBy(() -> post.modes(1))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("not in metres");
        assertThat(post.withUnits(Units.NEWTON_MILLIMETRE)
                        .modes(1)
                        .list()
                        .get(0)
                        .frequency())
                .isCloseTo(post().build().modes(1).list().get(0).frequency(), withinPercentage(1e-4));
    }

    /** Concrete in kip and ft, and weightless steel in N and mm. */
    @ParameterizedTest
    @CsvSource({"518400, 9, 1.35", "210000, 20000, 0"})
    void norDoOtherBeamsWhoseModulusShowsTheirUnits(double modulus, double area, double weight) {
        Section section =
                TUBE.toBuilder().modulus(modulus).area(area).weight(weight).build();
        Structure post = Structure.builder()
                .node("foot", 0, 0, 0)
                .fix("foot")
                .node("top", 0, 0, 40)
                .beam("mast", "foot", "top", section)
                .weight("top", 1)
                .build();

        assertThatThrownBy(() -> post.modes(1)).hasMessageContaining("not in metres");
    }

    private static StructureBuilder leg(double topY) {
        return Structure.builder()
                .node("foot", 0, 0, 0)
                .fix("foot")
                .node("top", 0, topY, 10)
                .beam("leg", "foot", "top", blade(0))
                .force("top", 1e-3, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.002, -0.02, 3, -9.9})
    void aLegBendsWithXHoweverItLeansAcross(double topY) {
        double bending = 1e-3 * Math.pow(Math.hypot(10, topY), 3) / (3 * 2e8);

        assertThat(leg(topY).build().solve().displacement("top").dx())
                .isCloseTo(bending / 1e-5, withinPercentage(1e-3));
        assertThat(leg(topY)
                        .up("leg", 0, 1, 0)
                        .build()
                        .solve()
                        .displacement("top")
                        .dx())
                .isCloseTo(bending / 1e-1, withinPercentage(1e-3));
        assertThatThrownBy(() -> leg(topY).up("leg", 0, topY, 10).build())
                .hasMessageContainingAll("beam leg", "across it");
    }

    @Test
    void aBeamsLargestMomentMayLieInsideAnElement() {
        // The weight on the overhang moves the peak to 4.375 m, midway between two nodes.
        LoadedState state = Structure.builder()
                .node("a", 0, 0, 0)
                .hold("a", Freedom.X, Freedom.Y, Freedom.Z, Freedom.TWIST)
                .node("b", 10, 0, 0)
                .hold("b", Freedom.Y, Freedom.Z)
                .beam("span", "a", "b", TUBE)
                .arm("tip", "b", 11, 0, 0)
                .weight("tip", 10)
                .build()
                .solve();
        double reaction = 1.6 * 5 - 10 / 10.0;

        assertThat(state.moment("span")).isCloseTo(reaction * reaction / (2 * 1.6), withinPercentage(0.01));
    }

    /** A post on a ball joint, whose top only its four weightless guys hold. */
    private static Structure guyedStrut(double prestress, double load) {
        Section wire = GUY.toBuilder().weight(0).build();
        StructureBuilder strut = Structure.builder()
                .node("foot", 0, 0, 0)
                .hold("foot", Freedom.X, Freedom.Y, Freedom.Z, Freedom.PLAN)
                .node("top", 0, 0, 40)
                .beam(
                        "mast",
                        "foot",
                        "top",
                        TUBE.toBuilder().weight(0).area(0.002).build())
                .force("top", 0, 0, -load);
        for (int i = 0; i < 4; i++) {
            strut.node("block " + i, 30 * Math.cos(i * Math.PI / 2), 30 * Math.sin(i * Math.PI / 2), 0)
                    .fix("block " + i)
                    .tensionedCable("guy " + i, "block " + i, "top", wire, prestress);
        }
        return strut.build();
    }

    @Test
    void aUsersStructureBucklesWhenItsLoadsSlackenItsStays() {
        // The guys go slack once the post has sunk by their stretch over the cosine, and the load alone then strains
        // it.
        double sunk = 20 / GUY.axialStiffness() * 50 / 0.8;
        double slackening = 2.1e8 * 0.002 * sunk / 40;
        Buckling buckling = guyedStrut(20, 170).buckling();

        assertThat(buckling.factor().orElseThrow()).isCloseTo(slackening / 170, withinPercentage(0.2));
        assertThat(buckling.warnings().toString()).contains("buckling factor is 1.6");
    }

    @Test
    void itsPrestressIsNoLoadThatRises() {
        double euler = Math.PI * Math.PI * 2.1e8 * 1e-3 / 1600;
        LoadedState taut = guyedStrut(300, 20).solve();
        double perLoad = (taut.tension("mast") - guyedStrut(300, 21).solve().tension("mast")) * 20;

        assertThat(guyedStrut(300, 20).buckling().factor().orElseThrow())
                .isCloseTo(1 + (euler + taut.tension("mast")) / perLoad, withinPercentage(1));
    }

    @Test
    void aCrookedStrutBucklesAtEulersLoadThoughItStaysStable() {
        Structure pushed = Structure.builder()
                .node("foot", 0, 0, 0)
                .fix("foot")
                .node("top", 0, 0, 40)
                .beam("mast", "foot", "top", TUBE.toBuilder().weight(0).build())
                .force("top", 0.5, 0.2, -100)
                .build();

        assertThat(pushed.buckling().factor().orElseThrow())
                .isCloseTo(Math.PI * Math.PI * 2.1e8 * 1e-3 / (4 * 1600) / 100, withinPercentage(0.5));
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
