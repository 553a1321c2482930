package dev.bridgecable.internal.staging;

import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.element.Jacked;
import dev.bridgecable.internal.fe.solve.Posture;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.structure.Division;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.internal.structure.Mesher;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Units;
import dev.bridgecable.model.Vector;
import dev.bridgecable.structure.Stage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Solves stages of one bridge, each from any other, and on half its freedoms if it is symmetric. Immutable. */
public final class Erector {

    /** Each stage keeps about a kilobyte for each element. */
    private static final int MOST_ELEMENTS_IN_ALL = 400_000;

    private final BridgeMesh bridge;
    private final Equilibrium finished;
    private final StageMesher mesher;

    /** In the bridge's unit of length. */
    private final double metre;

    /** The props are those of all the stages to come. */
    public Erector(Mesher structure, Collection<Double> props) {
        this(structure, props, props);
    }

    private Erector(Mesher structure, Collection<Double> props, Collection<Double> cuts) {
        bridge = structure.layOut(structure.division().cutAt(cuts));
        Units units = structure.units();
        metre = units == Units.UNSTATED ? structure.gravity() / Units.GRAVITY : units.metre();
        if (!bridge.added().nodes().isEmpty()
                || IntStream.range(0, bridge.mesh().members().size())
                        .anyMatch(member -> !bridge.mesh().has(member))) {
            throw Diagnostic.of(
                            "no stage says when your own nodes and members are put in. Erect a bridge's structure before toBuilder().")
                    .about("stages")
                    .invalid();
        }
        if (bridge.saddles().stream()
                        .anyMatch(saddle ->
                                !bridge.mesh().nodes().get(saddle.node()).has(Dof.SLIDE))
                || (!bridge.spans().isEmpty()
                        && !bridge.mesh()
                                .nodes()
                                .get(bridge.supports().get(0).node())
                                .isCarried())) {
            throw Diagnostic.of("an earth-anchored bridge has stages of its own. Give those to its builder.")
                    .about("stages")
                    .invalid();
        }
        mesher = new StageMesher(bridge, props);
        finished = Equilibrium.of(bridge);
    }

    /** Returns one whose mesh has nodes for the props and the clamps of some stages. */
    public static Erector of(Mesher structure, List<Stage> orders) {
        List<Double> props = orders.stream()
                .flatMap(order -> order.all(Stage.Props.class).stream())
                .flatMap(given -> given.x().stream())
                .distinct()
                .toList();
        List<String> clamped = orders.stream()
                .flatMap(order -> order.all(Stage.Clamps.class).stream())
                .flatMap(clamps -> clamps.towers().stream())
                .distinct()
                .toList();
        Stream<Double> clamps = clamped.isEmpty()
                ? Stream.empty()
                : structure.layOut(Division.TEXTBOOK).girder().layout().seats().stream()
                        .filter(seat -> clamped.contains(seat.name()))
                        .map(GirderSeat::x);
        return new Erector(
                structure, props, Stream.concat(props.stream(), clamps).toList());
    }

    public BridgeMesh bridge() {
        return bridge;
    }

    public Equilibrium finished() {
        return finished;
    }

    public StageMesher mesher() {
        return mesher;
    }

    /** Refuses more stages than the memory for their results allows. */
    public void requireRoomFor(int stages) {
        Limits.require("stages", "stages", stages, Limits.JOBS);
        Limits.require(
                "stages",
                "stages times elements",
                (long) stages * bridge.mesh().members().size(),
                MOST_ELEMENTS_IN_ALL);
    }

    /** Solves stages from the towers on. A refusal names its stage. */
    public List<BuiltStage> inOrder(List<Stage> orders, BiConsumer<Integer, Integer> progress) {
        requireRoomFor(orders.stream()
                .mapToInt(order -> 1 + 2 * order.all(Stage.Step.class).size())
                .sum());
        List<BuiltStage> built = new ArrayList<>();
        for (Stage order : orders) {
            BuiltStage before = built.isEmpty() ? start() : built.get(built.size() - 1);
            built.add(Diagnostic.within(place(built.size(), order), () -> next(before, order)));
            progress.accept(built.size(), orders.size());
        }
        return built;
    }

    public static Place place(int index, Stage order) {
        return new Place("stage " + (index + 1) + " '" + order.name() + "'", "stages[" + index + "]");
    }

    /** Returns the site before the first stage. Nothing stands, and all that comes starts at its finished place. */
    public BuiltStage start() {
        return new BuiltStage(Stage.named(""), new Standing(bridge), finished.solution());
    }

    public BuiltStage next(BuiltStage before, Stage order) {
        return next(before, order, before);
    }

    /** The same, starting from a stage that is nearer to the answer than the one before. */
    public BuiltStage next(BuiltStage before, Stage order, BuiltStage near) {
        BuiltStage end = settle(before, order, near);
        List<Stage.Step> steps = order.all(Stage.Step.class);
        if (steps.isEmpty()) {
            return end;
        }
        Standing standing = end.standing().beforeSteps(before.standing());
        List<Standing> way = new ArrayList<>(List.of(standing));
        for (int i = 0; i < steps.size(); i++) {
            way.add(standing.jacked(steps.get(i)));
            standing = way.get(way.size() - 1)
                    .with(before.standing().weights.toward(end.standing().weights, (i + 1.0) / steps.size()));
            way.add(standing);
        }
        List<BuiltStage> states = new ArrayList<>();
        BuiltStage last = before;
        for (Standing state : way) {
            if (states.size() == way.size() - 1 && state.offsets.equals(end.standing().offsets)) {
                // With no move left, the stage is done. Its old props would touch with no force, and never settle.
                states.add(end);
                break;
            }
            Mesh mesh = mesher.mesh(state, order);
            last = new BuiltStage(
                    order, state, Solution.of(mesh, new FirstGuess(finished, last, state, mesh).posture()));
            states.add(last);
        }
        return new BuiltStage(order, end.standing(), end.solution(), List.copyOf(states));
    }

    private BuiltStage settle(BuiltStage before, Stage order, BuiltStage near) {
        Standing standing = before.standing().after(order);
        Mesh mesh = mesher.mesh(standing, order);
        GirderPieces pieces = new GirderPieces(bridge, standing);
        pieces.requireHeld();
        pieces.requireUnder(order.loads());
        List<RopePart> jacked = bridge.ropes().stream()
                .flatMap(bridge::withTwin)
                .filter(rope -> standing.has(rope) && standing.setting(rope).by() == Stage.RopeSetting.By.TENSION)
                .toList();
        Posture guess = new FirstGuess(finished, near, standing, mesh).posture();
        if (jacked.isEmpty()) {
            return new BuiltStage(order, standing, Solution.of(mesh, guess));
        }
        Solution pulled = pull(mesh, guess, jacked);
        Standing kept = standing.with(
                jacked.stream().collect(Collectors.toMap(RopePart::member, rope -> extension(pulled, rope))));
        return new BuiltStage(order, kept, Solution.of(mesher.mesh(kept, order), pulled.posture()));
    }

    private static Solution pull(Mesh mesh, Posture guess, List<RopePart> jacked) {
        try {
            return Solution.of(mesh, guess);
        } catch (NoSolutionException e) {
            RopePart hardest = Collections.max(
                    jacked, Comparator.comparingDouble(rope -> jack(mesh, rope).tension()));
            double tension = jack(mesh, hardest).tension();
            throw new NoSolutionException(
                    Diagnostic.of(
                                    "no extension gives it a tension of {}{}. Check that, or give an extension. With the jacks on, {}",
                                    Amount.force(tension),
                                    jacked.size() == 1 ? "" : ", with the stage's other jacks at theirs",
                                    e.diagnostic())
                            .about("tension", tension)
                            .at(place(mesh, hardest)),
                    e.history().orElse(null));
        }
    }

    private double extension(Solution pulled, RopePart rope) {
        Jacked jack = jack(pulled.mesh(), rope);
        Vector chord = pulled.chord(rope.member());
        double least = jack.leastTension(chord);
        if (jack.tension() < least) {
            throw Diagnostic.of(
                            "no extension gives it a tension of {}, which cannot carry its own weight. It needs {} or more.",
                            Amount.force(jack.tension()),
                            Amount.force(least))
                    .about("tension", jack.tension())
                    .at(place(pulled.mesh(), rope))
                    .noSolution();
        }
        // The jack's rope is the finished one as this stage has warmed it.
        double warmed = jack.rope().unstressedLength();
        return (jack.fitted(chord).cable().unstressedLength() / warmed - 1)
                * bridge.cable(rope.member()).length();
    }

    private static Jacked jack(Mesh mesh, RopePart rope) {
        return (Jacked) mesh.members().get(rope.member()).element();
    }

    private static Place place(Mesh mesh, RopePart rope) {
        return new Place(rope.place().label(), jack(mesh, rope).atEnd() ? "stays" : "hangers");
    }

    public double metre() {
        return metre;
    }
}
