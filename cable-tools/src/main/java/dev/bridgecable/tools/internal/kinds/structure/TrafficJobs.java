package dev.bridgecable.tools.internal.kinds.structure;

import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.internal.report.EnvelopeDrawings;
import dev.bridgecable.internal.report.EnvelopeKeys;
import dev.bridgecable.internal.report.EnvelopeTables;
import dev.bridgecable.internal.report.InfluenceReport;
import dev.bridgecable.internal.service.EnvelopeReading;
import dev.bridgecable.internal.service.Framework;
import dev.bridgecable.internal.service.LineReading;
import dev.bridgecable.internal.service.StateWarnings;
import dev.bridgecable.internal.service.Subject.Kind;
import dev.bridgecable.internal.service.Subject;
import dev.bridgecable.internal.service.TrafficJob;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Structure;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.kinds.HangerNames;
import dev.bridgecable.tools.internal.kinds.TrafficReader;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads and runs a structure's {@code influence_lines} and {@code traffic}. */
final class TrafficJobs {
    private static final int MOST_JOBS = 1000;
    private static final long MOST_ROWS = 2_000_000;

    private static final List<String> QUANTITIES = Stream.of(Kind.values())
            .filter(kind -> !Kind.OF_CHECKS.contains(kind))
            .map(Kind::key)
            .distinct()
            .toList();

    private TrafficJobs() {}

    static List<Findings> run(Entry model, Structure given) {
        List<Entry> asked = model.list("influence_lines");
        List<Entry> traffic = model.list("traffic");
        if (asked.isEmpty() && traffic.isEmpty()) {
            return List.of();
        }
        Limits.require("influence_lines", "influence lines", asked.size(), MOST_JOBS);
        Limits.require("traffic", "envelopes", traffic.size(), MOST_JOBS);
        Limits.require(
                "traffic",
                "pairs of an envelope and an influence line",
                (long) asked.size() * traffic.size(),
                10L * MOST_JOBS);
        Framework structure = Framework.of(given);
        BridgeMesh bridge = structure.finished().bridge();
        int stations = model.get(traffic.isEmpty() ? "influence_lines" : "traffic")
                .guard(bridge::girder)
                .stations()
                .size();
        Limits.require("traffic", "rows of results", (long) stations * (asked.size() + traffic.size()), MOST_ROWS);
        List<TrafficJob> jobs = IntStream.range(0, traffic.size())
                .mapToObj(i -> job(traffic.get(i).allow("name", "y", "carriageways", "loads"), i, structure))
                .toList();
        model.ifPresent("traffic", entry -> TrafficJob.limit(jobs));
        HangerNames names = new HangerNames(model);
        List<LineReading> lines = asked.stream()
                .map(entry -> entry.guard(() -> LineReading.of(
                        structure.finished(), Subject.of(measure(entry, names)), entry.quantity("y", LENGTH, 0))))
                .toList();
        List<Findings> findings = new ArrayList<>();
        if (!lines.isEmpty()) {
            findings.add(lines(lines));
        }
        if (!jobs.isEmpty()) {
            List<Subject> named =
                    lines.stream().map(LineReading::measure).distinct().toList();
            findings.add(envelopes(IntStream.range(0, jobs.size())
                    .mapToObj(i -> traffic.get(i).guard(() -> new EnvelopeReading(jobs.get(i), named)))
                    .toList()));
        }
        return findings;
    }

    private static TrafficJob job(Entry entry, int index, Framework structure) {
        String name = entry.find("name").map(Entry::text).orElse("traffic " + (index + 1));
        return entry.guard(
                () -> TrafficJob.of(structure, name, entry.quantity("y", LENGTH, 0), TrafficReader.loads(entry)));
    }

    private static Findings lines(List<LineReading> lines) {
        return new Findings(
                        "Influence lines come from the tangent of the finished structure, by reciprocity.",
                        InfluenceReport.tables(lines),
                        () -> InfluenceReport.drawings(lines),
                        lines.get(0).review(),
                        json -> json.objects(
                                "influence_lines", lines, line -> json.keys(line, InfluenceReport.keys(line))),
                        lines)
                .headed("Influence lines", List.of());
    }

    private static Findings envelopes(List<EnvelopeReading> envelopes) {
        Review warnings = Review.of(StateWarnings.notes(envelopes.get(0).bridge()));
        for (int i = 0; i < envelopes.size(); i++) {
            Place place = new Place("traffic " + Refusal.quote(envelopes.get(i).name()), "traffic[" + i + "]");
            warnings.addAll(place, envelopes.get(i).doubts());
        }
        return new Findings(
                        "Envelopes are changes from the finished state, on the structure's tangent there; their totals add the dead"
                                + " load, unfactored. Key figures and checks come from a full solve of each governing placement. Stress ranges are no check of fatigue.",
                        EnvelopeTables.of(envelopes),
                        () -> EnvelopeDrawings.of(envelopes),
                        warnings,
                        json -> json.objects(
                                "envelopes", envelopes, envelope -> json.keys(envelope, EnvelopeKeys.ENVELOPE)),
                        envelopes)
                .headed("Traffic", EnvelopeTables.figures(envelopes));
    }

    private static Measure measure(Entry entry, HangerNames names) {
        entry.allow("quantity", "y", "x", "side", "support", "tower", "span", "hanger", "stay");
        String quantity = entry.get("quantity").choice(QUANTITIES, word -> word);
        Function<String, Entry> by = key -> only(entry, quantity, key).get(key);
        return switch (quantity) {
            case "reaction" -> Measure.reaction(by.apply("support").text());
            case "base_moment" -> Measure.baseMoment(by.apply("tower").text());
            case "tower_tension" -> Measure.stay(by.apply("stay").text());
            case "top_tension" ->
                Measure.hanger(
                        only(entry, quantity, "span", "hanger").get("span").integer(),
                        names.number(entry.get("hanger"), entry.get("span").integer()));
            case "horizontal_force" ->
                only(entry, quantity, "span")
                        .find("span")
                        .map(span -> Measure.horizontalForce(span.integer()))
                        .orElse(Measure.horizontalForce());
            case "shear", "moment" -> {
                double x = only(entry, quantity, "x", "side").get("x").quantity(LENGTH);
                yield Subject.at(Kind.valueOf(quantity.toUpperCase(Locale.ROOT)), x)
                        .on(TrafficReader.isCutLeft(entry));
            }
            default ->
                quantity.equals("dx") && entry.has("tower")
                        ? Measure.towerDx(by.apply("tower").text())
                        : Subject.at(
                                Kind.valueOf(quantity.toUpperCase(Locale.ROOT)),
                                by.apply("x").quantity(LENGTH));
        };
    }

    private static Entry only(Entry entry, String quantity, String... keys) {
        return entry.only(
                "an influence line of " + quantity,
                Stream.concat(Stream.of("quantity", "y"), Stream.of(keys)).toArray(String[]::new));
    }
}
