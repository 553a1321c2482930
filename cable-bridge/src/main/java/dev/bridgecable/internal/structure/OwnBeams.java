package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.element.BeamForces;
import dev.bridgecable.internal.fe.element.BeamLoad;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Group;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** A user's beams, and the deck that some of them make. They are divided once all are known. A scratch pad. */
final class OwnBeams {
    /** A beam between two nodes, with its upper side. */
    record Given(int start, int end, Section section, Group group, Vector up) {}

    /** No part between two stations is longer than the deck over this. */
    private static final int STATIONS = 20;

    final Map<String, Given> given = new LinkedHashMap<>();

    /** The deck's nodes, with their names. */
    private final Map<Integer, String> deck = new LinkedHashMap<>();

    private final MeshBuilder mesh;
    private final Division division;
    private final List<String> deckBeams = new ArrayList<>();

    /** For each beam that has been added, its nodes from its start. */
    private final Map<String, List<Integer>> nodes = new HashMap<>();

    OwnBeams(MeshBuilder mesh, Division division) {
        this.mesh = mesh;
        this.division = division;
    }

    /** Takes the deck's nodes, or refuses two that no beam joins in their order. */
    void deck(List<String> names, ToIntFunction<String> node) {
        Map<List<Integer>, String> byEnds = new HashMap<>();
        given.forEach((name, beam) -> byEnds.putIfAbsent(List.of(beam.start, beam.end), name));
        if (names.size() < 2 || !deck.isEmpty()) {
            throw Diagnostic.of("a structure has one deck, of two nodes or more.")
                    .invalid();
        }
        for (int i = 0; i < names.size(); i++) {
            int to = node.applyAsInt(names.get(i));
            if (deck.put(to, names.get(i)) != null) {
                throw Diagnostic.of("it passes node {} twice. List each node once.", names.get(i))
                        .invalid();
            }
            if (i > 0) {
                int from = node.applyAsInt(names.get(i - 1));
                String beam = byEnds.get(List.of(from, to));
                String reversed = byEnds.get(List.of(to, from));
                if (beam == null || Beam.isSteep(chord(beam))) {
                    throw (beam != null
                                    ? Diagnostic.of(
                                            "beam {} is steeper than 45°, so no traffic can run on it. Check its nodes.",
                                            beam)
                                    : reversed != null
                                            ? Diagnostic.of(
                                                    "beam {} runs against the deck, from {} to {}. Swap its ends.",
                                                    reversed,
                                                    names.get(i),
                                                    names.get(i - 1))
                                            : Diagnostic.of(
                                                    "no beam joins {} to {}. Add one, or list the nodes in their order.",
                                                    names.get(i - 1),
                                                    names.get(i)))
                            .invalid();
                }
                deckBeams.add(beam);
            }
        }
    }

    /** Adds them all to the mesh, and their elements to those of the members. */
    void addTo(Map<String, List<Integer>> members) {
        double total = given.keySet().stream()
                .mapToDouble(name -> chord(name).length())
                .sum();
        Map<String, Integer> stations = stationParts();
        given.forEach((name, beam) -> {
            int cuts = stations.getOrDefault(name, 1);
            int wanted = division.usersBeams(chord(name).length(), total, beam.section);
            members.put(name, add(name, beam, cuts * ((wanted + cuts - 1) / cuts)));
        });
    }

    private List<Integer> add(String name, Given beam, int parts) {
        Vector chord = chord(name);
        double weight = beam.section.weight() * chord.length() / parts;
        double radius = beam.section.gyrationRadius().orElse(0);
        List<Integer> ends = new ArrayList<>(List.of(beam.start));
        List<Integer> beams = new ArrayList<>();
        for (int part = 1; part <= parts; part++) {
            ends.add(
                    part == parts
                            ? beam.end
                            : mesh.beamNode(chord.times((double) part / parts).from(mesh.position(beam.start))));
            beams.add(mesh.beam(
                    beam.group,
                    beam.section,
                    ends.get(part - 1),
                    ends.get(part),
                    beam.up.cross(chord).direction(),
                    List.of(),
                    BeamForces.ZERO));
            mesh.changeBeam(
                    beams.get(part - 1),
                    made -> made.under(List.of(BeamLoad.weight(0, 1, weight))).withSpin(weight * radius * radius));
        }
        nodes.put(name, ends);
        return List.copyOf(beams);
    }

    /** Returns the deck as a girder, if there is one. */
    Optional<GirderMesh> girder(Map<String, List<Integer>> members, OwnLinks links) {
        if (deck.isEmpty()) {
            return Optional.empty();
        }
        Map<String, Integer> cuts = stationParts();
        List<Integer> places = new ArrayList<>(List.of(deck.keySet().iterator().next()));
        List<Double> x = new ArrayList<>(List.of(mesh.position(places.get(0)).x()));
        List<Integer> stations = new ArrayList<>(List.of(0));
        List<Integer> beams = new ArrayList<>();
        NavigableMap<Double, Double> headings = new TreeMap<>();
        double heading = 0;
        for (String name : deckBeams) {
            List<Integer> ends = Objects.requireNonNull(nodes.get(name));
            int parts = ends.size() - 1;
            double start = x.get(x.size() - 1);
            heading +=
                    Math.IEEEremainder(Math.atan2(chord(name).y(), chord(name).x()) - heading, 2 * Math.PI);
            headings.put(start, heading);
            for (int part = 1; part <= parts; part++) {
                places.add(ends.get(part));
                x.add(start + run(name) * part / parts);
                if (part % (parts / cuts.getOrDefault(name, 1)) == 0) {
                    stations.add(places.size() - 1);
                }
            }
            beams.addAll(Objects.requireNonNull(members.get(name)));
        }
        List<BearingMesh> bearings = stations.stream()
                .filter(place -> deck.containsKey(places.get(place)))
                .flatMap(
                        place -> links
                                .bearing(
                                        deck.getOrDefault(places.get(place), ""),
                                        places.get(place),
                                        x.get(place),
                                        place)
                                .stream())
                .toList();
        return Optional.of(new GirderMesh(
                new GirderGrid(x.stream().mapToDouble(at -> at).toArray()),
                places.stream().mapToInt(node -> node).toArray(),
                beams.stream().mapToInt(beam -> beam).toArray(),
                at -> heading(headings, at),
                List.copyOf(stations),
                bearings,
                length(),
                null));
    }

    /** Where two beams meet it is the mean of theirs. */
    private static double heading(NavigableMap<Double, Double> byStart, double x) {
        return (Objects.requireNonNullElse(byStart.lowerEntry(x), byStart.firstEntry())
                                .getValue()
                        + Objects.requireNonNullElse(byStart.floorEntry(x), byStart.firstEntry())
                                .getValue())
                / 2;
    }

    private Map<String, Integer> stationParts() {
        double length = length();
        return deckBeams.stream()
                .collect(Collectors.toMap(name -> name, name -> Division.parts(run(name), length / STATIONS)));
    }

    private double length() {
        return deckBeams.stream().mapToDouble(this::run).sum();
    }

    private double run(String name) {
        return chord(name).with(2, 0).length();
    }

    Vector chord(String name) {
        Given beam = given.get(name);
        if (beam == null) {
            throw Diagnostic.of("beam {} is part of the deck, so it cannot be removed.", name)
                    .about("remove")
                    .invalid();
        }
        return Vector.between(mesh.position(beam.start), mesh.position(beam.end));
    }
}
