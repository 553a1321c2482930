package dev.bridgecable.internal.fe.solve;

import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshNode;
import dev.bridgecable.internal.fe.element.Element;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Gives each free freedom its equation, node by node in an {@link Ordering} that keeps the band narrow. */
final class Numbering {
    static final int HELD = -1;
    private static final int UNNUMBERED = -2;

    /** For each freedom of each node, its equation; {@link #HELD} too if the node has no such freedom of its own. */
    final int[] equations;

    /** For each freedom, the one that stands for all that are tied to it. */
    final int[] leaders;

    /** For each node, the one whose freedoms move it. */
    final int[] roots;

    /** For each node, the nearest node with a slide that carries it, itself included; or {@link MeshNode#FREE}. */
    final int[] sliders;

    /** For each equation, the first one that it meets. */
    final int[] first;

    final int count;

    private final Mesh mesh;

    Numbering(Mesh mesh) {
        this.mesh = mesh;
        int nodes = mesh.nodes().size();
        roots = new int[nodes];
        sliders = new int[nodes];
        for (int node = 0; node < nodes; node++) {
            MeshNode given = mesh.nodes().get(node);
            roots[node] = given.isCarried() ? roots[given.carrier()] : node;
            sliders[node] = given.slide() != null ? node : given.isCarried() ? sliders[given.carrier()] : MeshNode.FREE;
        }
        leaders = leaders(mesh);
        equations = new int[leaders.length];
        markHeld();
        count = number();
        first = firstMet();
    }

    /** Returns the next node with a slide that carries one, or {@link MeshNode#FREE}. */
    int sliderBehind(int slider) {
        return sliders[mesh.nodes().get(slider).carrier()];
    }

    private static int[] leaders(Mesh mesh) {
        int[] leaders = new int[Dof.COUNT * mesh.nodes().size()];
        Arrays.setAll(leaders, i -> i);
        for (Mesh.Tie tie : mesh.ties()) {
            int first = leader(leaders, tie.freedom().of(tie.node()));
            leaders[first] = leader(leaders, tie.freedom().of(tie.other()));
        }
        for (Mesh.Tie tie : mesh.ties()) {
            for (int freedom :
                    new int[] {tie.freedom().of(tie.node()), tie.freedom().of(tie.other())}) {
                leaders[freedom] = leader(leaders, freedom);
            }
        }
        return leaders;
    }

    private static int leader(int[] leaders, int freedom) {
        int at = freedom;
        while (leaders[at] != at) {
            at = leaders[at];
        }
        return at;
    }

    private void markHeld() {
        Arrays.fill(equations, UNNUMBERED);
        for (int node = 0; node < roots.length; node++) {
            MeshNode given = mesh.nodes().get(node);
            for (int i = 0; i < Dof.COUNT; i++) {
                Dof freedom = Dof.ALL.get(i);
                if (!given.has(freedom) || mesh.isHeld(node, freedom)) {
                    equations[leaders[freedom.of(node)]] = HELD;
                }
            }
        }
        Arrays.setAll(equations, i -> equations[leaders[i]]);
    }

    /** A held node joins nothing, so it is left out of the graph. A slide is numbered with its root. */
    private int number() {
        boolean[] moves = new boolean[roots.length];
        int[] lastSlider = new int[roots.length];
        int[] earlierSlider = new int[roots.length];
        Arrays.fill(lastSlider, MeshNode.FREE);
        for (int i = 0; i < equations.length; i++) {
            int node = i / Dof.COUNT;
            moves[roots[node]] |= equations[i] != HELD;
            if (i == Dof.SLIDE.of(node) && equations[i] != HELD) {
                earlierSlider[node] = lastSlider[roots[node]];
                lastSlider[roots[node]] = node;
            }
        }
        IntStream.Builder pairs = IntStream.builder();
        for (int member = 0; member < mesh.members().size(); member++) {
            Element element = mesh.members().get(member).element();
            if (mesh.has(member) && element.start() != Element.GROUND) {
                if (moves[roots[element.start()]] && moves[roots[element.end()]]) {
                    pairs.add(roots[element.start()]).add(roots[element.end()]);
                }
            }
        }
        mesh.ties().forEach(tie -> pairs.add(roots[tie.node()]).add(roots[tie.other()]));
        int next = 0;
        for (int node : new Ordering(roots.length, pairs.build().toArray()).order()) {
            for (int freedom = Dof.X.of(node); freedom < Dof.SLIDE.of(node); freedom++) {
                next = assign(freedom, next);
            }
            for (int slider = lastSlider[node]; slider != MeshNode.FREE; slider = earlierSlider[slider]) {
                next = assign(Dof.SLIDE.of(slider), next);
            }
        }
        return next;
    }

    private int assign(int freedom, int next) {
        boolean isNew = equations[leaders[freedom]] == UNNUMBERED;
        if (isNew) {
            equations[leaders[freedom]] = next;
        }
        equations[freedom] = equations[leaders[freedom]];
        return isNew ? next + 1 : next;
    }

    private int[] firstMet() {
        int[] own = new int[roots.length];
        Arrays.fill(own, count);
        IntStream.range(0, roots.length)
                .forEach(node -> forEachEquation(node, equation -> own[node] = Math.min(own[node], equation)));
        int[] reach = own.clone();
        for (int member = 0; member < mesh.members().size(); member++) {
            Element element = mesh.members().get(member).element();
            if (mesh.has(member) && element.start() != Element.GROUND) {
                reach[element.start()] = Math.min(reach[element.start()], own[element.end()]);
                reach[element.end()] = Math.min(reach[element.end()], own[element.start()]);
            }
        }
        int[] met = IntStream.range(0, count).toArray();
        IntStream.range(0, roots.length)
                .forEach(node ->
                        forEachEquation(node, equation -> met[equation] = Math.min(met[equation], reach[node])));
        return met;
    }

    private void forEachEquation(int node, IntConsumer action) {
        for (int freedom = Dof.X.of(roots[node]); freedom < Dof.SLIDE.of(roots[node]); freedom++) {
            if (equations[freedom] != HELD) {
                action.accept(equations[freedom]);
            }
        }
        for (int slider = sliders[node]; slider != MeshNode.FREE; slider = sliderBehind(slider)) {
            if (equations[Dof.SLIDE.of(slider)] != HELD) {
                action.accept(equations[Dof.SLIDE.of(slider)]);
            }
        }
    }
}
