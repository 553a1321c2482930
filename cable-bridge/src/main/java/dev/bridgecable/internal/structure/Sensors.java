package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.internal.fe.element.Spring;
import dev.bridgecable.internal.fe.solve.Gauge;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.structure.BridgeParts.TowerPart;
import dev.bridgecable.internal.structure.Probe.Direct;
import dev.bridgecable.internal.structure.Probe.Twisted;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Freedom;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Makes the sensors of a finished bridge's parts. Directions are in the level axes of each part's own chainage. */
public record Sensors(Equilibrium finished) {
    public BridgeMesh bridge() {
        return finished.bridge();
    }

    /** Returns a node's movement from the finished state along one vector, plus its turn about another. */
    Sensor moved(int node, Vector along, Vector about) {
        Sensor drawn = Sensor.node(node, along, about);
        return bridge().isOwn()
                ? new Sensor(solution -> drawn.read(solution) - drawn.read(finished.solution()), drawn.probe())
                : drawn;
    }

    /** Cuts the girder just left or just right of an x; at its ends, on the side that it has. */
    public SectionSensors section(double x, boolean left) {
        return new SectionSensors(this, x, left);
    }

    /** Returns what a bearing or a joint exerts on the girder; nothing in a freedom that it leaves free. */
    public Sensor bearing(String name, Freedom freedom) {
        GirderMesh girder = bridge().girder();
        BearingMesh bearing = bridge().names().bearing(name);
        int node = bearing.node();
        int place = bearing.place();
        Dof dof = BridgeMesh.dof(freedom);
        List<Direct> direct = new ArrayList<>();
        List<Twisted> twisted = new ArrayList<>();
        for (int beam = Math.max(0, place - 1);
                beam <= Math.min(place, girder.grid().beams() - 1);
                beam++) {
            if (freedom == Freedom.Z || freedom == Freedom.PITCH) {
                direct.add(new Direct(beam, girder.grid().x(place), freedom.turns() ? 1 : 0, beam < place ? 1 : -1));
            } else if (freedom == Freedom.TWIST) {
                twisted.add(new Twisted(beam, beam == place, 1));
            }
        }
        Sensor held = new Sensor(
                solution -> bearing.isHeld(solution.mesh(), freedom) ? solution.reaction(node, dof) : 0,
                reading -> bearing.isHeld(bridge().mesh(), freedom)
                        ? new Probe(reading.reaction(node, dof), direct, twisted)
                        : new Probe(Gauge.NONE));
        Integer spring = bearing.springs().get(freedom);
        if (spring == null) {
            return held;
        }
        return freedom.turns() && !bearing.seat().given().stiffness().containsKey(freedom)
                ? held.plus(spring(spring)).plus(turning(bearing, spring))
                : held.plus(spring(spring));
    }

    /** A hold on a seat that turns also takes what the symmetric tangent leaves out: the beams' moments turn half as far as their node. */
    private Sensor turning(BearingMesh bearing, int spring) {
        Vector axis = ((Spring) bridge().mesh().members().get(spring).element()).direction();
        return Sensor.of(
                solution -> 0,
                reading -> reading.node(
                        bearing.node(),
                        Vector.ZERO,
                        bearing.springs().entrySet().stream()
                                .filter(one -> one.getKey().turns())
                                .map(one -> finished.solution().momentAtEnd(one.getValue()))
                                .reduce(Vector.ZERO, Vector::plus)
                                .cross(axis)
                                .times(-0.5)));
    }

    /** Returns what a spring exerts on its end. */
    private Sensor spring(int member) {
        Spring spring = (Spring) bridge().mesh().members().get(member).element();
        Vector back = spring.direction().times(-1);
        return spring.turns()
                ? Sensor.of(
                        solution -> solution.momentAtEnd(member).dot(back),
                        reading -> reading.momentAtEnd(member, back))
                : Sensor.of(solution -> solution.pullAtEnd(member).dot(back), reading -> reading.pull(member, back));
    }

    /** Returns how much an expansion joint has widened. Beyond the girder's end is an abutment, which stands still. */
    public Sensor opening(String name) {
        GirderMesh girder = bridge().girder();
        BearingMesh bearing = bridge().names().bearing(name);
        if (!bearing.seat().opens()) {
            throw Diagnostic.of("bearing {} is no expansion_joint, so it has no opening.", name)
                    .about("support")
                    .invalid();
        }
        int place = bearing.place();
        Vector along = Vector.X.turned(girder.heading(place));
        return (place == girder.grid().beams()
                        ? Sensor.NONE
                        : Sensor.node(bridge().beam(girder.member(place)).start(), along, Vector.ZERO))
                .plus(
                        place == 0
                                ? Sensor.NONE
                                : Sensor.node(
                                        bridge().beam(girder.member(place - 1)).end(), along.times(-1), Vector.ZERO));
    }

    /** Returns how far the girder has moved along x over a bearing's seat. */
    public Sensor travel(String name) {
        BearingMesh bearing = bridge().names().bearing(name);
        Vector along = Vector.X.turned(bridge().girder().heading(bearing.place()));
        int seat = bearing.springs().values().stream()
                .mapToInt(spring ->
                        bridge().mesh().members().get(spring).element().start())
                .max()
                .orElse(Element.GROUND);
        return bearing.seat().joined()
                ? Sensor.NONE
                : moved(bearing.node(), along, Vector.ZERO)
                        .plus(seat == Element.GROUND ? Sensor.NONE : moved(seat, along.times(-1), Vector.ZERO));
    }

    /** Returns the upward force of one of a pair of bearings. */
    public Sensor singleBearing(String name, boolean opposite) {
        return bearing(name, Freedom.Z)
                .times(0.5)
                .plus(bearing(name, Freedom.TWIST)
                        .times((opposite ? -0.5 : 0.5)
                                / bridge().halfWidth(
                                                bridge().names().bearing(name).seat())));
    }

    /** Returns the mean movement of the tops of a tower's legs. */
    public Sensor towerTop(String name, Vector axis) {
        TowerPart tower = bridge().names().tower(name);
        Vector along = axis.turned(tower.heading());
        boolean twinned = bridge().mesh().nodes().get(tower.top()).twinned();
        return Sensor.node(tower.top(), along, Vector.ZERO)
                .plus(Sensor.node(bridge().twinNode(tower.top()), twinned ? along.mirrored() : along, Vector.ZERO))
                .times(0.5);
    }

    /** Returns a force along one axis, plus a moment about another, on a tower's base. They are a shaft's own axes, or else level ones midway between two feet. */
    public Sensor towerBase(String name, Vector along, Vector about) {
        TowerPart tower = bridge().names().tower(name);
        int foot = tower.beams().get(0);
        int twin = bridge().twin(foot);
        boolean twinned = bridge().mesh().members().get(foot).twinned();
        if (twin == foot && !twinned) {
            return legBase(name, false, along, about);
        }
        Point first = bridge().mesh().position(bridge().beam(foot).start());
        Vector arm = Vector.between(
                        twinned
                                ? first.mirrored()
                                : bridge().mesh().position(bridge().beam(twin).start()),
                        first)
                .times(0.5);
        Vector axis = about.turned(tower.heading());
        Vector far = along.minus(axis.cross(arm));
        return foot(foot, along.plus(axis.cross(arm)), axis)
                .plus(twinned ? foot(foot, far.mirrored(), axis.mirrored().times(-1)) : foot(twin, far, axis));
    }

    /** Returns the same on the foot of one leg, in its own axes. */
    public Sensor legBase(String name, boolean opposite, Vector along, Vector about) {
        int foot = bridge().names().tower(name).beams().get(0);
        double across = opposite && bridge().mesh().members().get(foot).twinned() ? about.x() : -about.x();
        return end(
                opposite ? bridge().twin(foot) : foot,
                true,
                cut -> cut.along().times(along.z()),
                cut -> cut.side().times(about.y()).plus(across, cut.up()));
    }

    /** Returns the tension, or else the sagging moment, in the middle of a cross-beam: the mean of both sides. */
    public Sensor crossBeam(String tower, int number, boolean tension) {
        int half = bridge().names().crossBeam(tower, number).beam();
        return IntStream.of(half, bridge().twin(half))
                .mapToObj(beam -> end(
                        beam,
                        false,
                        cut -> cut.along().times(tension ? 0.5 : 0),
                        cut -> cut.side().times(tension ? 0 : -0.5)))
                .reduce(Sensor::plus)
                .orElseThrow();
    }

    /** Returns a cable's force along x. */
    public Sensor horizontalForce(int member) {
        return Sensor.of(solution -> solution.pullAtStart(member).x(), reading -> reading.pull(member, Vector.X));
    }

    /** Returns that of the main cables together, in the longest span. */
    public Sensor bothCables() {
        int segment = bridge().longestSpan()
                .orElseThrow(() -> BridgeNames.lacking("main cable", "quantity").invalid())
                .segments()
                .get(0);
        boolean two = bridge().twin(segment) != segment
                || bridge().mesh().members().get(segment).twinned();
        return two ? horizontalForce(segment).plus(horizontalForce(bridge().twin(segment))) : horizontalForce(segment);
    }

    /** Returns a cable's tension at its end, or at whichever end is more taut. */
    public Sensor tension(int member, boolean eitherEnd) {
        Function<Solution, Vector> pull = solution -> eitherEnd
                        && solution.pullAtStart(member).length()
                                > solution.pullAtEnd(member).length()
                ? solution.pullAtStart(member)
                : solution.pullAtEnd(member);
        return Sensor.of(solution -> pull.apply(solution).length(), reading -> {
            Vector dead = pull.apply(finished.solution());
            return dead.size() == 0 ? Gauge.NONE : reading.pull(member, dead.direction());
        });
    }

    /** Returns the friction that one cable needs in a saddle. */
    public Sensor slip(String saddle, boolean opposite) {
        int support = bridge().names().saddle(saddle);
        return Sensor.of(
                solution -> Wrap.of(solution, bridge(), support, opposite).frictionNeeded(),
                reading -> Wrap.of(finished.solution(), bridge(), support, opposite)
                        .gauge(reading));
    }

    /** Returns one cable's net pull on a saddle, along a vector. */
    public Sensor saddle(String saddle, boolean opposite, Vector along) {
        Wrap dead = Wrap.of(finished.solution(), bridge(), bridge().names().saddle(saddle), opposite);
        return Sensor.of(
                solution -> solution.pullAtStart(dead.leaving())
                        .minus(solution.pullAtEnd(dead.arriving()))
                        .dot(along),
                reading -> reading.pull(dead.leaving(), along).plus(reading.pull(dead.arriving(), along.times(-1))));
    }

    /** Returns the logarithm of the ratio of one cable's two tensions at a saddle. */
    public Sensor logRatio(String saddle, boolean opposite) {
        Wrap dead = Wrap.of(finished.solution(), bridge(), bridge().names().saddle(saddle), opposite);
        return Sensor.of(
                solution -> Math.log(solution.pullAtEnd(dead.arriving()).length()
                        / solution.pullAtStart(dead.leaving()).length()),
                reading -> reading.pull(
                                dead.arriving(), dead.left().over(dead.left().dot(dead.left())))
                        .plus(reading.pull(
                                dead.leaving(), dead.right().over(-dead.right().dot(dead.right())))));
    }

    /** Returns the force at a beam's end along one of its turned axes, plus the moment about another. The dead load's come to act along them as they turn. */
    Sensor end(int beam, boolean atStart, Function<Cut, Vector> along, Function<Cut, Vector> about) {
        return Sensor.of(
                solution -> {
                    Cut cut = Cut.of(solution, beam, atStart);
                    return cut.force().dot(along.apply(cut)) + cut.moment().dot(about.apply(cut));
                },
                reading -> {
                    Cut dead = Cut.of(finished.solution(), beam, atStart);
                    Vector force = along.apply(dead);
                    Vector moment = about.apply(dead);
                    // A moment turns half as far as its node, which the symmetric tangent leaves out.
                    Gauge turning = reading.node(
                            dead.node(), Vector.ZERO, force.cross(dead.force()).plus(0.5, moment.cross(dead.moment())));
                    Gauge own = force.size() == 0 ? turning : turning.plus(reading.pull(beam, force));
                    return moment.size() == 0
                            ? own
                            : own.plus(
                                    atStart ? reading.momentAtStart(beam, moment) : reading.momentAtEnd(beam, moment));
                });
    }

    private Sensor foot(int beam, Vector along, Vector about) {
        return end(beam, true, cut -> along, cut -> about);
    }
}
