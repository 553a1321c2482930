package dev.bridgecable.internal.fe.solve;

import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.internal.fe.element.Response;
import dev.bridgecable.model.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The natural modes and the buckling of an equilibrium. */
public final class Eigenmodes {
    /** A small movement of the whole mesh, with its frequency [Hz] or its buckling factor. */
    public static final class Shape {
        private final Kinematics nodes;
        private final double value;
        private final double[] change;

        private Shape(Kinematics nodes, double value, double[] change) {
            this.nodes = nodes;
            this.value = value;
            this.change = change;
        }

        public double value() {
            return value;
        }

        /** Returns the same shape with another value. */
        public Shape at(double other) {
            return new Shape(nodes, other, change);
        }

        public Vector movement(int node) {
            return Vector.at(nodes.terms(node, new Terms()).gather(change, new double[6]), 0);
        }

        public Vector turn(int node) {
            return Vector.at(nodes.terms(node, new Terms()).gather(change, new double[6]), 3);
        }
    }

    /**
     * One member's or one weight's part in a mode, twins together.
     *
     * @param member its number, or {@link #WEIGHT}
     * @param node the weight's node, or the member's end
     * @param energy its share of the kinetic energy, by the node's own axis of the movement
     * @param spin its share that turning about its own axis has
     * @param momentum its mass times its movement
     */
    public record Share(int member, int node, Vector energy, double spin, Vector momentum) {
        public static final int WEIGHT = -1;
    }

    private record Mass(int member, int node, Terms terms, Response matrix, double multiple) {}

    /** What needs more than this to buckle never does. */
    private static final double HIGHEST_FACTOR = 1e10;

    private final Solution solution;
    private final Assembly assembly;
    private final List<Mass> masses = new ArrayList<>();

    /** Takes every weight over {@code gravity} as mass. */
    public Eigenmodes(Solution solution, double gravity) {
        this.solution = solution;
        assembly = solution.assembly;
        for (int member : assembly.present) {
            Element element = assembly.element(member);
            if (element.start() != Element.GROUND) {
                Response matrix = new Response(Response.ABSOLUTE);
                element.addMass(assembly.nodes.placement(member, element), matrix);
                Terms terms = assembly.nodes.terms(element, Response.ABSOLUTE, new Terms());
                double copies = assembly.mesh.members().get(member).copies();
                masses.add(new Mass(member, element.end(), terms, matrix.symmetric(), copies / gravity));
            }
        }
        for (Mesh.Load load : assembly.mesh.loads()) {
            if (load.weight()) {
                Response matrix = new Response(Response.ABSOLUTE);
                matrix.addIdentity(
                        Response.START_MOVE, Response.START_MOVE, -load.force().z());
                Terms terms = assembly.nodes.moving(load.node(), new Terms());
                double copies = assembly.mesh.nodes().get(load.node()).copies();
                masses.add(new Mass(Share.WEIGHT, load.node(), terms, matrix, copies / gravity));
            }
        }
    }

    /** Returns the lowest modes, scaled to unit modal mass; fewer if the mesh has no more. None is missed. */
    public List<Shape> lowest(int count) {
        Skyline mass = new Skyline(assembly.numbering.first);
        masses.forEach(part -> part.terms.scatter(part.matrix, part.multiple, mass));
        return new Lanczos(solution.tangent, mass)
                .largest(count).stream()
                        .map(pair -> {
                            double circular = 1 / Math.sqrt(pair.value());
                            return new Shape(assembly.nodes, circular / (2 * Math.PI), scaled(pair.vector(), circular));
                        })
                        .toList();
    }

    public double totalMass() {
        int rigid = Response.START_MOVE * (Response.ABSOLUTE + 1);
        return masses.stream()
                .mapToDouble(part -> part.multiple * part.matrix.matrix[rigid])
                .sum();
    }

    /** Returns where a mode's energy and momentum lie. */
    public List<Share> shares(Shape mode) {
        double[] moved = new double[Response.ABSOLUTE];
        double[] inertia = new double[Response.ABSOLUTE];
        List<Share> shares = new ArrayList<>(masses.size());
        for (Mass part : masses) {
            part.terms.gather(mode.change, moved);
            Arrays.fill(inertia, 0);
            for (int j = 0; j < moved.length; j++) {
                for (int i = 0; i < moved.length && moved[j] != 0; i++) {
                    inertia[i] += part.multiple * part.matrix.matrix[j * Response.ABSOLUTE + i] * moved[j];
                }
            }
            // By the nodes' movements. What bending between them adds is counted as spin only if it is about the chord.
            double heading = assembly.mesh.heading(part.node);
            Vector energy = product(moved, inertia, Response.APART, heading)
                    .plus(product(moved, inertia, Response.START_MOVE, heading));
            double spin = 0;
            if (part.member != Share.WEIGHT && assembly.element(part.member).bends()) {
                Vector along = solution.chord(part.member).direction();
                for (int turn : new int[] {Response.START_TURN, Response.END_TURN}) {
                    spin += Vector.at(moved, turn).dot(along)
                            * Vector.at(inertia, turn).dot(along);
                }
            }
            shares.add(new Share(part.member, part.node, energy, spin, Vector.at(inertia, Response.START_MOVE)));
        }
        return shares;
    }

    /**
     * Returns the least factor on the forces at which the tangent is singular, with its shape; nothing if no factor makes
     * it so. With {@code K + (λ - 1) G} singular, {@code -G v = K v/(λ - 1)}.
     */
    public static Optional<Shape> buckling(Solution solution) {
        return buckling(solution, softening(solution.assembly));
    }

    /** Returns whether that factor is under a given one, from one count of pivots. */
    public static boolean bucklesUnder(Solution solution, double factor) {
        return solution.tangent.less(factor - 1, softening(solution.assembly)).decompose(0) > 0;
    }

    /** Returns {@code -G}, the geometric stiffness with its sign turned. */
    static Skyline softening(Assembly assembly) {
        Skyline softening = new Skyline(assembly.numbering.first);
        soften(assembly, 1, member -> 1, softening);
        return softening;
    }

    /**
     * Returns the same for a factor on the loads alone. G is then what a small rise of them adds, over that rise. A cable
     * that they relieve takes nothing away, as it cannot push.
     */
    public static Optional<Shape> buckling(Solution solution, Solution raised, double rise) {
        Assembly assembly = solution.assembly;
        Skyline softening = new Skyline(assembly.numbering.first);
        IntToDoubleFunction tautening = member -> {
            double before = solution.pullAtEnd(member).length();
            return before == 0 ? 0 : Math.max(0, raised.pullAtEnd(member).length() / before - 1);
        };
        soften(raised.assembly, 1 / rise, member -> assembly.element(member).bends() ? 1 : 0, softening);
        soften(
                assembly,
                -1 / rise,
                member -> assembly.element(member).bends() ? 1 : -tautening.applyAsDouble(member),
                softening);
        return buckling(solution, softening);
    }

    /** Takes a multiple of the geometric stiffness from a matrix, with a further factor for each member. */
    private static void soften(Assembly assembly, double multiple, IntToDoubleFunction ofMember, Skyline softening) {
        Entries negated = (row, column, value) -> softening.add(row, column, -multiple * value);
        Terms terms = new Terms();
        for (int member : assembly.present) {
            Element element = assembly.element(member);
            Response geometric = Response.of(element);
            element.addGeometricStiffness(assembly.nodes.placement(member, element), geometric);
            double copies = assembly.mesh.members().get(member).copies();
            assembly.nodes
                    .terms(element, geometric.size, terms)
                    .scatter(geometric.symmetric(), copies * ofMember.applyAsDouble(member), negated);
        }
        assembly.addSwings(negated);
    }

    private static Optional<Shape> buckling(Solution solution, Skyline softening) {
        return singular(solution.tangent, softening)
                .map(pair -> new Shape(solution.assembly.nodes, 1 + pair.value(), scaled(pair.vector(), 1)));
    }

    /**
     * Returns the least multiple of a softening that makes a factored, stable tangent singular, with its movement. Beside
     * taut cables a high one would hardly show, so the tangent is first softened to within a tenth of it.
     */
    static Optional<Lanczos.Pair> singular(Skyline tangent, Skyline softening) {
        Skyline stable = tangent;
        double shift = 0;
        for (double trial = 30; trial < HIGHEST_FACTOR; trial *= 10) {
            Skyline shifted = tangent.less(trial, softening);
            if (shifted.decompose(0) > 0) {
                double least = shift;
                return new Lanczos(stable, softening)
                        .largest(1).stream()
                                .findFirst()
                                .map(pair -> new Lanczos.Pair(least + 1 / pair.value(), pair.vector()));
            }
            stable = shifted;
            shift = trial;
        }
        return Optional.empty();
    }

    /** A shape's sign is free, so its largest part is made positive. */
    private static double[] scaled(double[] vector, double factor) {
        double largest = Arrays.stream(vector).reduce(0, (a, b) -> Math.abs(b) > 1.000001 * Math.abs(a) ? b : a);
        return Arrays.stream(vector)
                .map(part -> part * Math.copySign(factor, largest))
                .toArray();
    }

    private static Vector product(double[] a, double[] b, int first, double heading) {
        Vector one = Vector.at(a, first).turned(-heading);
        Vector other = Vector.at(b, first).turned(-heading);
        return new Vector(one.x() * other.x(), one.y() * other.y(), one.z() * other.z());
    }
}
