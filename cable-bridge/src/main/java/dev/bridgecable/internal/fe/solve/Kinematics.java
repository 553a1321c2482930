package dev.bridgecable.internal.fe.solve;

import static dev.bridgecable.internal.fe.element.Response.APART;
import static dev.bridgecable.internal.fe.element.Response.END_TURN;
import static dev.bridgecable.internal.fe.element.Response.START_MOVE;
import static dev.bridgecable.internal.fe.element.Response.START_TURN;

import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshNode;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.internal.fe.element.Placement;
import dev.bridgecable.internal.fe.element.Rotation;
import dev.bridgecable.model.Vector;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** A mesh's nodes in one posture: where arms and slides carry them, and how the unknowns would move them on. */
final class Kinematics {
    final Mesh mesh;
    final Numbering numbering;

    /** For each carried node, the way to it from its carrier, and from its root. */
    final Vector[] arms;

    private final Vector[] levers;

    /** For each node, how far the axes of its freedoms are turned. */
    final double[] headings;

    /** The turns that are held or tied, of nodes that can turn. */
    private final int[] restrained;

    Posture posture;

    Kinematics(Mesh mesh) {
        this.mesh = mesh;
        numbering = new Numbering(mesh);
        arms = new Vector[mesh.nodes().size()];
        levers = new Vector[arms.length];
        Arrays.fill(arms, Vector.ZERO);
        Arrays.fill(levers, Vector.ZERO);
        headings = IntStream.range(0, arms.length).mapToDouble(mesh::heading).toArray();
        restrained = IntStream.range(0, arms.length)
                .filter(node ->
                        numbering.roots[node] == node && mesh.nodes().get(node).turns())
                .flatMap(node -> IntStream.range(Dof.TWIST.of(node), Dof.TWIST.of(node) + 3))
                .filter(freedom -> isHeld(freedom) || numbering.leaders[freedom] != freedom)
                .toArray();
        posture = new Posture(mesh);
    }

    /** Takes up a copy of another solve's posture, with what this mesh holds or ties put in its place. */
    void adopt(Posture start) {
        posture = start.copyFor(mesh);
        Map<Integer, Double> held = new HashMap<>();
        mesh.drops().forEach((node, drop) -> held.put(numbering.leaders[Dof.Z.of(node)], -drop));
        for (int node = 0; node < arms.length; node++) {
            if (isHeld(Dof.SLIDE.of(node))) {
                posture.slides[node] = mesh.offset(node);
            }
            for (int axis = 0; axis < 3 && numbering.roots[node] == node; axis++) {
                int move = Dof.X.of(node) + axis;
                double heading = headings[node];
                double wanted = isHeld(move)
                        ? held.isEmpty() ? 0 : held.getOrDefault(numbering.leaders[move], 0.0)
                        : start(start, numbering.leaders[move] / Dof.COUNT)
                                .turned(-heading)
                                .get(axis);
                Vector moved = posture.movements[node].turned(-heading);
                if (moved.get(axis) != wanted) {
                    posture.movements[node] = moved.with(axis, wanted).turned(heading);
                }
            }
        }
        restrainTurns();
        carry();
    }

    /** Turns about two axes add up to one about the third, which a hold or a tie on their changes would lock in. */
    private void restrainTurns() {
        for (int freedom : restrained) {
            int node = freedom / Dof.COUNT;
            int axis = freedom - Dof.TWIST.of(node);
            double heading = headings[node];
            if (!isHeld(freedom) || posture.turns[node].sine().turned(-heading).get(axis) != 0) {
                Vector wanted = isHeld(freedom)
                        ? Vector.ZERO
                        : posture.turns[numbering.leaders[freedom] / Dof.COUNT]
                                .vector()
                                .turned(-heading);
                Vector turn = posture.turns[node].vector().turned(-heading);
                posture.turns[node] =
                        Rotation.of(turn.with(axis, wanted.get(axis)).turned(heading));
            }
        }
    }

    private static Vector start(Posture start, int node) {
        return node < start.movements.length ? start.movements[node] : Vector.ZERO;
    }

    /** Moves on by a multiple of a change of the unknowns. */
    void advance(double[] change, double scale) {
        for (int node = 0; node < arms.length; node++) {
            posture.slides[node] += scale * part(change, Dof.SLIDE.of(node));
            if (numbering.roots[node] == node) {
                posture.movements[node] = posture.movements[node].plus(
                        scale, three(change, Dof.X.of(node)).turned(headings[node]));
                Vector turn = three(change, Dof.TWIST.of(node)).turned(headings[node]);
                if (turn.size() != 0) {
                    posture.turns[node] = posture.turns[node].then(Rotation.of(turn.times(scale)));
                }
            }
        }
        if (!mesh.isSymmetric()) {
            restrainTurns();
        }
        carry();
    }

    private void carry() {
        for (int node = 0; node < arms.length; node++) {
            MeshNode given = mesh.nodes().get(node);
            if (given.isCarried()) {
                int carrier = given.carrier();
                Vector slide = given.slide();
                Vector slid = slide == null ? Vector.ZERO : slide.times(posture.slides[node]);
                Vector arm =
                        Vector.between(mesh.position(carrier), given.position()).plus(slid);
                Vector swept = posture.turns[carrier].sweep(arm);
                posture.turns[node] = posture.turns[carrier];
                posture.movements[node] = posture.movements[carrier].plus(slid.plus(swept));
                arms[node] = arm.plus(swept);
                levers[node] = levers[carrier].plus(arms[node]);
            }
        }
    }

    Placement placement(int member, Element element) {
        int start = element.start();
        Vector end = posture.movements[element.end()];
        return start == Element.GROUND
                ? new Placement(end, Rotation.NONE, posture.turns[element.end()], null)
                : new Placement(
                        end.minus(posture.movements[start]),
                        posture.turns[start],
                        posture.turns[element.end()],
                        posture.pulls[member]);
    }

    /** Returns the direction of a node's slide, as it has turned. */
    Vector slide(int node) {
        return posture.turns[node].turn(
                Objects.requireNonNull(mesh.nodes().get(node).slide()));
    }

    /** Lists how the unknowns move the first {@code size} coordinates of an element. */
    Terms terms(Element element, int size, Terms into) {
        into.clear();
        addMove(element.end(), APART, 1, into);
        if (size > START_TURN) {
            addTurn(element.end(), END_TURN, into);
        }
        if (element.start() != Element.GROUND) {
            addMove(element.start(), APART, -1, into);
            if (size > START_TURN) {
                addTurn(element.start(), START_TURN, into);
            }
            if (size > START_MOVE) {
                addMove(element.start(), START_MOVE, 1, into);
            }
        }
        return into;
    }

    /** Lists how they move a node, in coordinates 0 to 2, and turn it, in 3 to 5. */
    Terms terms(int node, Terms into) {
        addMove(node, 0, 1, into.clear());
        addTurn(node, 3, into);
        return into;
    }

    /** Lists how they move a node, in the coordinates of an element's start. */
    Terms moving(int node, Terms into) {
        addMove(node, START_MOVE, 1, into.clear());
        return into;
    }

    private void addMove(int node, int coordinate, double sign, Terms into) {
        int root = numbering.roots[node];
        for (int axis = 0; axis < 3; axis++) {
            addFreedom(Dof.X.of(root), axis, coordinate, sign, into);
            int turn = numbering.equations[Dof.TWIST.of(root) + axis];
            if (root != node && turn != Numbering.HELD) {
                addAlong(
                        turn,
                        coordinate,
                        Vector.unit(axis)
                                .turned(headings[root])
                                .cross(levers[node])
                                .times(sign),
                        into);
            }
        }
        for (int slider = numbering.sliders[node]; slider != MeshNode.FREE; slider = numbering.sliderBehind(slider)) {
            addAlong(
                    numbering.equations[Dof.SLIDE.of(slider)],
                    coordinate,
                    slide(slider).times(sign),
                    into);
        }
    }

    private static void addAlong(int equation, int coordinate, Vector direction, Terms into) {
        into.add(equation, coordinate, direction.x());
        into.add(equation, coordinate + 1, direction.y());
        into.add(equation, coordinate + 2, direction.z());
    }

    private void addTurn(int node, int coordinate, Terms into) {
        for (int axis = 0; axis < 3; axis++) {
            addFreedom(Dof.TWIST.of(numbering.roots[node]), axis, coordinate, 1, into);
        }
    }

    /** Adds one of a node's three movements or turns, which start at a freedom. */
    private void addFreedom(int first, int axis, int coordinate, double sign, Terms into) {
        double heading = headings[first / Dof.COUNT];
        if (heading == 0) {
            into.add(numbering.equations[first + axis], coordinate + axis, sign);
        } else {
            addAlong(
                    numbering.equations[first + axis],
                    coordinate,
                    Vector.unit(axis).turned(heading).times(sign),
                    into);
        }
    }

    private boolean isHeld(int freedom) {
        return numbering.equations[freedom] == Numbering.HELD;
    }

    private double part(double[] change, int freedom) {
        return isHeld(freedom) ? 0 : change[numbering.equations[freedom]];
    }

    private Vector three(double[] change, int first) {
        return new Vector(part(change, first), part(change, first + 1), part(change, first + 2));
    }
}
