package dev.bridgecable.suspension;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.structure.Stage;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.layout.SaddleSpec;
import dev.bridgecable.suspension.internal.layout.Support;
import dev.bridgecable.suspension.internal.setting.StagePlan;
import dev.bridgecable.suspension.internal.site.Correction;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Refuses stages, surveys and studies that do not fit their bridge, before anything is solved. */
final class RequestChecks {
    private static final long MOST_STAGE_NODES = 5_000_000;
    private static final long MOST_JACKING_SLOTS = 200;
    private static final long MOST_JACKING_NODES = 200_000;
    private static final long MOST_SAMPLED_NODES = 2_000_000_000;
    private static final long MOST_STRAND_LEVELS = 1_000_000;

    private static final Set<Class<?>> OF_ONE_CABLE = Set.of(
            Stage.Lift.class, Stage.SaddleSet.class, Stage.Release.class, Stage.Catwalk.class, Stage.CableWeight.class);

    private RequestChecks() {}

    static void check(CableLayout layout, Requests requests) {
        long stageNodes = (long) requests.stages.size() * layout.nodeCount();
        Limits.require("stages", "stages times cable nodes", stageNodes, MOST_STAGE_NODES);
        for (int i = 0; i < requests.stages.size(); i++) {
            checkStage(
                    layout,
                    requests.stages.get(i),
                    StagePlan.place(i, requests.stages.get(i).name()));
        }
        if (requests.jacking != null) {
            requirePlane(
                    layout,
                    "the jacking plan",
                    "jacking",
                    "Remove jacking, and give the saddles' offsets in the stages.");
            int planned = plannedSaddles(layout, requests).size();
            if (planned == 0 || requests.stages.isEmpty()) {
                throw Diagnostic.of(
                                "jacking has nothing to plan. It needs stages, and a level sliding saddle that none of them names.")
                        .about("jacking")
                        .invalid();
            }
            Limits.require(
                    "jacking",
                    "stages times jacked saddles",
                    (long) planned * requests.stages.size(),
                    MOST_JACKING_SLOTS);
            Limits.require("jacking", "jacked stages times cable nodes", stageNodes, MOST_JACKING_NODES);
        }
        checkSurveys(layout, requests.surveys);
        checkSaddleSurveys(layout, requests.saddleSurveys);
        for (int i = 1; i < layout.spanCount(); i++) {
            checkPullBack(layout.supports().get(i).saddle(), layout.place(i));
        }
        if (requests.setOut != null) {
            long levels = (long) requests.setOut.strands().size()
                    * requests.setOut.temperatureChanges().size()
                    * layout.spanCount();
            Limits.require("set_out", "strand levels", levels, MOST_STRAND_LEVELS);
        }
        if (requests.tolerances != null) {
            requirePlane(
                    layout,
                    "the tolerance study",
                    "tolerances",
                    "Remove tolerances; set_out gives each span's derivatives.");

            // The dense equations of n spans cost about as much as n³ nodes.
            long size = layout.nodeCount() + (long) Math.pow(layout.spanCount(), 3) / 4;
            Limits.require(
                    "tolerances", "samples times cable nodes", requests.tolerances.samples * size, MOST_SAMPLED_NODES);
        }
    }

    static void requirePlane(CableLayout layout, String work, String key, String remedy) {
        if (layout.isSpatial()) {
            throw Diagnostic.of(
                            "{} is for a plane cable, and this one's supports and hangers' feet have more than one y. {}",
                            work,
                            remedy)
                    .about(key)
                    .invalid();
        }
    }

    /** Returns the level sliding saddles that no stage names. */
    static List<Integer> plannedSaddles(CableLayout layout, Requests requests) {
        return IntStream.range(1, layout.spanCount())
                .filter(i -> {
                    Support support = layout.supports().get(i);
                    return support.saddle().type() == SaddleSpec.Type.SLIDING
                            && support.saddle().slope() == 0
                            && requests.stages.stream()
                                    .noneMatch(stage -> stage.all(Stage.SaddleSet.class).stream()
                                            .anyMatch(lock -> lock.tower().equals(support.name())));
                })
                .boxed()
                .toList();
    }

    private static void checkStage(CableLayout layout, Stage stage, Place place) {
        if (!stage.changes().stream().allMatch(change -> OF_ONE_CABLE.contains(change.getClass()))
                || !stage.loads().withCableTemperatureChange(0).actions().isEmpty()) {
            throw Diagnostic.of(
                            "an earth-anchored bridge's own stages take shares and forces on its clamps, saddles, a catwalk, and the cable's weight and temperature. Remove the rest.")
                    .at(place)
                    .invalid();
        }
        List<Stage.Lift> loads = stage.all(Stage.Lift.class);
        for (int i = 0; i < loads.size(); i++) {
            Stage.Lift load = loads.get(i);
            Place loadPlace = place.then("loads[" + i + "]");
            requireSpan(layout, load.span(), loadPlace);
            int count = layout.spans().get(load.span() - 1).hangers().count();
            if (load.from() < 1 || load.to() > count || load.from() > load.to()) {
                throw Diagnostic.of(
                                "span {} has {} hangers, so it has none from {} to {}. Count from 1, left to right.",
                                load.span(),
                                count,
                                load.from(),
                                load.to())
                        .about(load.to() > count ? "to" : "from", load.to() > count ? load.to() : load.from())
                        .at(loadPlace)
                        .invalid();
            }
        }
        stage.all(Stage.SaddleSet.class).forEach(lock -> {
            String name = lock.tower();
            int saddle = saddle(layout, name, name, place.then("saddles"));
            if (layout.supports().get(saddle).saddle().type() == SaddleSpec.Type.FIXED
                    && !lock.offset().equals(OptionalDouble.of(0))) {
                throw Diagnostic.of(
                                "saddle {} is fixed, so no stage can move or free it. Make it sliding; a tower that is pulled back is released.",
                                name)
                        .about(name)
                        .at(place.then("saddles"))
                        .invalid();
            }
        });
        for (String name : stage.all(Stage.Release.class).stream()
                .map(Stage.Release::tower)
                .toList()) {
            if (!layout.supports()
                    .get(saddle(layout, name, name, place.then("saddles")))
                    .saddle()
                    .isPulledBack()) {
                throw Diagnostic.of(
                                "tower {} is not pulled back, so it cannot be released. Give its saddle a pull_back; a sliding saddle is set free.",
                                name)
                        .about(name)
                        .at(place.then("saddles"))
                        .invalid();
            }
        }
    }

    private static int saddle(CableLayout layout, String name, String key, Place place) {
        int saddle = layout.saddle(name);
        if (saddle < 0) {
            String known = layout.supports().subList(1, layout.spanCount()).stream()
                    .map(Support::name)
                    .collect(Collectors.joining(", "));
            throw Diagnostic.of("there is no saddle {}. The saddles are: {}.", name, known)
                    .about(key)
                    .at(place)
                    .invalid();
        }
        return saddle;
    }

    private static void checkPullBack(SaddleSpec saddle, Place place) {
        if (saddle.isPulledBack() && (!saddle.leans() || saddle.slope() != 0)) {
            throw Diagnostic.of(
                            !saddle.leans()
                                    ? "a rigid tower cannot have a pull_back. Give the tower its horizontal_stiffness."
                                    : "a pull_back moves the tower top level, so its saddle takes no slope. Leave the slope out.")
                    .about("pull_back")
                    .at(place.then("saddle"))
                    .invalid();
        }
    }

    private static void checkSaddleSurveys(CableLayout layout, List<Correction.SaddleSurvey> surveys) {
        Set<Integer> seen = new HashSet<>();
        for (Correction.SaddleSurvey survey : surveys) {
            Place place = new Place("saddle survey " + (seen.size() + 1), "as_built.supports[" + seen.size() + "]");
            if (!seen.add(saddle(layout, survey.name(), "name", place))) {
                throw Diagnostic.of("saddle {} is surveyed twice. Keep one place.", survey.name())
                        .about("name")
                        .at(place)
                        .invalid();
            }
        }
    }

    private static void checkSurveys(CableLayout layout, List<Correction.Survey> surveys) {
        Set<Integer> seen = new HashSet<>();
        for (Correction.Survey survey : surveys) {
            Place place = Correction.Survey.place(seen.size());
            requireSpan(layout, survey.span(), place);
            if (!seen.add(survey.span())) {
                throw Diagnostic.of("span {} is surveyed twice. Keep one level.", survey.span())
                        .about("span", survey.span())
                        .at(place)
                        .invalid();
            }
        }
    }

    private static void requireSpan(CableLayout layout, int span, Place place) {
        if (span < 1 || span > layout.spanCount()) {
            throw Diagnostic.of("there is no span {}. The spans are 1 to {}.", span, layout.spanCount())
                    .about("span", span)
                    .at(place)
                    .invalid();
        }
    }
}
