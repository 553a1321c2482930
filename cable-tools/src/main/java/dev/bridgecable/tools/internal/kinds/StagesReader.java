package dev.bridgecable.tools.internal.kinds;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Require;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Stage;
import dev.bridgecable.structure.Stage.RopeSetting;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.yaml.Entry;
import dev.bridgecable.tools.internal.yaml.Owners;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads the stages of a bridge of any kind. */
final class StagesReader {
    private static final List<String> SETTINGS = List.of("extension", "tension", "removed");

    private static final int MOST_LOADS = 10_000;

    private interface Setter {
        Stage set(int from, int to, RopeSetting setting);
    }

    private final HangerNames names;
    private Stage stage;

    private final Set<String> rockers;

    private StagesReader(HangerNames names, Set<String> rockers, Entry entry, int number) {
        this.names = names;
        this.rockers = rockers;
        Loads loads = LoadsReader.read(entry, "stage " + number);
        stage = entry.applied(
                Stage.named(loads.name()).withLoads(loads), "temperature_change", Stage::withTemperatureChange);
        Limits.require("loads", "loads in a stage", entry.list("loads").size(), MOST_LOADS);
        entry.list("loads").forEach(load -> stage = load.guard(() -> loaded(stage, load, names)));
        stage = entry.applied(stage, "catwalk", Stage::withCatwalk);
        entry.ifPresent("girder", girder -> allOrEach(girder, Stage::withGirder, this::length));
        entry.ifPresent("props", props -> stage = stage.withProps(props.numbers()));
        entry.ifPresent("held", held -> held.map().forEach(this::hold));
        entry.ifPresent("cables", cables -> stage = cables.flag() ? stage.withCables() : stage);
        entry.ifPresent("saddles", saddles -> saddles.map().forEach(this::saddle));
        entry.ifPresent("hangers", hangers -> allOrEach(hangers, Stage::withHangers, this::hangers));
        entry.ifPresent("stays", stays -> allOrEach(stays, Stage::withStays, this::stays));
        entry.ifPresent(
                "clamped",
                towers -> stage = stage.withClamped(
                        towers.list().stream().map(Entry::text).toArray(String[]::new)));
        entry.ifPresent("ballast", ballast -> stage = stage.withBallast(ballast.flag()));
        entry.ifPresent(
                "cable_weight",
                weight -> stage = isFinished(weight) ? stage.withFinishedWeight() : stage.withBareWeight());
        entry.ifPresent(
                "girder_weight",
                weight -> stage = isFinished(weight) ? stage.withFinishedGirderWeight() : stage.withBareGirderWeight());
        stage = entry.applied(stage, "plate_friction", Stage::withPlateFriction);
        entry.list("steps").forEach(this::step);
    }

    /** Reads a model's stages. The saddles that are named rockers are locked at an angle. */
    static List<Stage> read(Entry model, Set<String> rockers) {
        HangerNames names = new HangerNames(model);
        Limits.require("stages", "stages", model.list("stages").size(), Limits.JOBS);
        return model.each("stages", (entry, number) -> new StagesReader(names, rockers, entry, number).stage);
    }

    private static boolean isFinished(Entry weight) {
        return weight.choice(List.of("bare", "finished"), word -> word).equals("finished");
    }

    private static Stage loaded(Stage before, Entry load, HangerNames names) {
        if (load.has("share") && load.has("deck_share")) {
            throw load.get("deck_share")
                    .refuse(
                            "a load has both share and deck_share. Keep share for a part of the whole load, or deck_share for a part of the deck on hangers that weigh in full.");
        }
        if (Stream.of("share", "deck_share", "force").noneMatch(load::has)) {
            throw load.refuse("a load needs a share, a deck_share or a force.");
        }
        int span = load.get("span").integer();
        int from = names.number(load.get("from"), span);
        int to = names.number(load.get("to"), span);
        Stage stage = load.applied(before, "share", (old, share) -> old.withLoad(span, from, to, share));
        stage = load.applied(stage, "deck_share", (old, share) -> old.withDeckShare(span, from, to, share));
        return load.applied(stage, "force", (old, force) -> old.withForce(span, from, to, force));
    }

    private void allOrEach(Entry entry, UnaryOperator<Stage> all, Function<Entry, Stage> each) {
        if (entry.isList() || entry.isMap()) {
            entry.list().forEach(item -> stage = item.guard(() -> each.apply(item)));
        } else if (entry.text().equalsIgnoreCase("all")) {
            stage = all.apply(stage);
        } else {
            throw entry.refuse(Refusal.quote(entry.text())
                    + " is not known here. Give 'all', or a list such as [{from: 1, to: 4}].");
        }
    }

    private Stage length(Entry entry) {
        return stage.withGirder(entry.number("from"), entry.number("to"));
    }

    private void hold(String bearing, Entry freedoms) {
        stage = stage.withHeld(bearing, GirderReader.freedoms(freedoms));
    }

    private void saddle(String tower, Entry lock) {
        stage = switch (lock.text().toLowerCase(Locale.ROOT)) {
            case "free" -> stage.withFree(tower);
            case "released" -> stage.withReleased(tower);
            default -> stage.withLocked(tower, lock.quantity(rockers.contains(tower) ? ANGLE : LENGTH));
        };
    }

    private void step(Entry entry) {
        Map<String, Double> offsets = new LinkedHashMap<>();
        entry.map().forEach((tower, offset) -> offsets.put(tower, offset.number()));
        stage = entry.guard(() -> stage.withStep(offsets));
    }

    private Stage hangers(Entry run) {
        int span = run.get("span").integer();
        return ropes(
                run,
                "hanger",
                names.of(span),
                end -> names.number(end, span),
                (from, to, setting) -> stage.withHangers(span, from, to, setting));
    }

    private Stage stays(Entry run) {
        String fan = run.get("fan").text();
        List<String> stays = FanReader.names(fan, Math.min(run.get("to").integer(), Limits.CABLE_NODES));
        return ropes(
                run, "stay", stays, Entry::integer, (from, to, setting) -> stage.withStays(fan, from, to, setting));
    }

    /** A run has one setting for all its ropes, or a list with one for each. */
    private Stage ropes(Entry run, String noun, List<String> all, ToIntFunction<Entry> number, Setter setter) {
        int from = number.applyAsInt(run.get("from"));
        int to = number.applyAsInt(run.get("to"));
        boolean removed = run.isSet("removed");
        List<String> given = SETTINGS.stream()
                .filter(key -> key.equals("removed") ? removed : run.has(key))
                .toList();
        if (given.size() > 1) {
            throw run.refuse("it has " + String.join(" and ", given) + ". Keep one: each decides its length.");
        }
        if (removed || given.isEmpty()) {
            return setter.set(from, to, removed ? RopeSetting.removed() : RopeSetting.extension(0));
        }
        String key = given.get(0);
        int count = Require.between("to", to, Require.between("from", from, 1, Limits.CABLE_NODES), Limits.CABLE_NODES)
                - from
                + 1;
        double[] values = run.get(key)
                .series(Owners.of(noun, all.size() < to ? List.of() : all.subList(from - 1, to), count))
                .quantities(key.equals("tension") ? FORCE : LENGTH);
        Require.oneOrEach(key, values.length, count, noun + "s");
        for (int i = 0; i < values.length; i++) {
            stage = setter.set(
                    from + i,
                    values.length == 1 ? to : from + i,
                    key.equals("tension") ? RopeSetting.tension(values[i]) : RopeSetting.extension(values[i]));
        }
        return stage;
    }
}
