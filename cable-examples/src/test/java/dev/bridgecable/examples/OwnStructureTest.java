package dev.bridgecable.examples;

import static dev.bridgecable.examples.SpaceParts.BOX;
import static dev.bridgecable.examples.SpaceParts.STRAND;
import static dev.bridgecable.examples.SpaceParts.deck;
import static dev.bridgecable.examples.SpaceParts.portal;
import static dev.bridgecable.examples.SpaceParts.stayed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.bridge.Structure;
import dev.bridgecable.bridge.StructureBuilder;
import dev.bridgecable.deadload.Reaction;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.statics.LoadedState;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.MovingLoad;
import dev.bridgecable.tools.SolvedModel;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

/** Links, springs and decks of a user's own, against textbook beams. */
class OwnStructureTest {
    private static final Section LIGHT = BOX.toBuilder().weight(1e-3).build();
    private static final double EI = 206e6 * 2.2;

    /** A simple beam of 60 m with a node at 20 m, along a direction in plan. */
    private static StructureBuilder simple(Section section, double heading) {
        StructureBuilder beam = Structure.builder();
        for (int at : new int[] {0, 20, 60}) {
            beam.node("N" + at, at * Math.cos(heading), at * Math.sin(heading), 0);
        }
        return beam.beam("first", "N0", "N20", section).beam("second", "N20", "N60", section);
    }

    @Test
    void aDeckTakesLinesAndTrafficFromWhereItHasSettled() {
        Structure beam = simple(BOX, 0)
                .hold("N0", Freedom.X, Freedom.Y, Freedom.Z, Freedom.TWIST)
                .hold("N60", Freedom.Y, Freedom.Z)
                .deck("N0", "N20", "N60")
                .build();
        LoadedState loaded = beam.solve(Loads.named("lorry").withPoint(30, 500));

        assertThat(beam.solve().nodes().get(1).displacement().dz())
                .isCloseTo(-190 * 20 * (216e3 - 2 * 60 * 400 + 8000) / (24 * EI), withinPercentage(0.01));
        assertThat(loaded.minDz().orElseThrow()).isCloseTo(-500 * 216e3 / (48 * EI), withinPercentage(0.05));
        assertThat(loaded.nodes().get(1).displacement().dz()).isCloseTo(loaded.value(Measure.dz(20)), within(1e-12));
        assertThat(loaded.bearings()).extracting(Reaction::name).containsExactly("N0", "N60");
        assertThat(beam.influenceLine(Measure.reaction("N60")).ordinate(45)).isCloseTo(0.75, within(1e-4));
        assertThat(beam.envelope("lane", MovingLoad.lane(10, 300))
                        .max(Measure.moment(30))
                        .value())
                .isCloseTo(10 * 450 + 300 * 15, withinPercentage(0.05));
    }

    @Property(seed = "1932", tries = 10)
    void turningAStructureTurnsItsResults(@ForAll @DoubleRange(min = -3, max = 3) double heading) {
        Function<Double, Structure> cantilever = turn -> simple(BOX, turn)
                .fix("N0")
                .spring("N60", Freedom.Z, 4e4)
                .deck("N0", "N20", "N60")
                .build();
        Loads loads = Loads.named("skew").with(new Loads.DeckPatch(5, 50, 20, 3, 8, 2));
        LoadedState straight = cantilever.apply(0.0).solve(loads);
        LoadedState turned = cantilever.apply(heading).solve(loads);

        assertThat(turned.stations()).zipSatisfy(straight.stations(), (station, wanted) -> {
            assertThat(new double[] {
                        station.displacement().dy(), station.displacement().dz(), station.twist()
                    })
                    .containsExactly(
                            new double[] {
                                wanted.displacement().dy(),
                                wanted.displacement().dz(),
                                wanted.twist()
                            },
                            within(1e-8));
            assertThat(new double[] {station.moment(), station.lateralMoment(), station.torque()})
                    .containsExactly(
                            new double[] {wanted.moment(), wanted.lateralMoment(), wanted.torque()}, within(1e-2));
        });
        assertThat(turned.nodes().get(2).displacement().dy())
                .isCloseTo(
                        straight.nodes().get(2).displacement().dy() * Math.cos(heading)
                                + straight.nodes().get(2).displacement().dx() * Math.sin(heading),
                        within(1e-8));
    }

    /** A Gerber beam: a cantilever of 20 m carries a suspended span of 40 m on a pin. */
    @Test
    void aPinCarriesNoMomentAndASpringSome() {
        Supplier<StructureBuilder> gerber = () -> Structure.builder()
                .node("wall", 0, 0, 0)
                .fix("wall")
                .node("tip", 20, 0, 0)
                .node("hung", 20, 0, 0)
                .node("end", 60, 0, 0)
                .hold("end", Freedom.Y, Freedom.Z)
                .beam("arm", "wall", "tip", BOX)
                .beam("span", "hung", "end", BOX)
                .link("pin", "tip", "hung", Freedom.X, Freedom.Y, Freedom.Z, Freedom.TWIST);
        List<LoadedState.LoadedBeam> pinned = gerber.get().build().solve().beams();
        List<LoadedState.LoadedBeam> stiff = gerber.get()
                .linkSpring("pin", Freedom.PITCH, 1e14)
                .build()
                .solve()
                .beams();

        assertThat(pinned.get(1).start().moment()).isCloseTo(0, within(1e-3));
        assertThat(pinned.get(0).start().moment()).isCloseTo(-190 * 200 - 190 * 20 * 20, withinPercentage(0.01));
        assertThat(stiff.get(0).start().moment()).isCloseTo(-190 * 3600 / 8.0, withinPercentage(0.01));
    }

    @Test
    void aRigidLinkIsAnArmWhicheverEndIsHeld() {
        Function<Boolean, Double> sinking = held -> {
            StructureBuilder beam = simple(LIGHT, 0)
                    .node("seat", -5, 0, -2)
                    .link("arm", "seat", "N0", Freedom.values())
                    .weight("N60", 100);
            return (held
                            ? beam.fix("seat")
                            : beam.spring("N0", Freedom.PITCH, 1e9)
                                    .hold("N0", Freedom.X, Freedom.Y, Freedom.Z, Freedom.TWIST, Freedom.PLAN))
                    .build()
                    .solve()
                    .displacement("N60")
                    .dz();
        };
        assertThat(sinking.apply(true)).isCloseTo(-100 * 216e3 / (3 * EI), withinPercentage(0.05));
        assertThat(sinking.apply(false) - sinking.apply(true)).isCloseTo(-100 * 3600 / 1e9, withinPercentage(0.5));
    }

    @Test
    void aRemovedMemberCarriesNothing() {
        Structure propped = simple(BOX, 0)
                .fix("N0")
                .node("sky", 60, 0, 30)
                .fix("sky")
                .tensionedCable("tie", "N60", "sky", STRAND, 4000)
                .build();
        Structure bridge = stayed(deck(), portal("T", 100)).build().solve().structure();
        Structure lost = bridge.toBuilder().remove("R3").build();

        assertThat(propped.toBuilder().remove("tie").build().solve().reaction("N0", Freedom.Z))
                .isCloseTo(190 * 60, withinPercentage(1e-6));
        assertThat(lost.solve().stays())
                .extracting(LoadedState.LoadedRope::name)
                .doesNotContain("R3")
                .contains("R4");
        assertThat(lost.solve().tension("R4"))
                .isGreaterThan(1.1 * bridge.solve().tension("R4"));
        assertThat(SolvedModel.of(
                                "lost",
                                lost.finished(),
                                lost.envelope("lane", MovingLoad.lane(10, 300)),
                                lost.modes(3),
                                lost.buckling())
                        .toHtml())
                .contains("R4")
                .doesNotContain(">R3<");
    }
}
