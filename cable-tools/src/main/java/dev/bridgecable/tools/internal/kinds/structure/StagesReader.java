package dev.bridgecable.tools.internal.kinds.structure;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.internal.staging.Erector;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Require;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.structure.ErectionStage.RopeSetting;
import dev.bridgecable.structure.ErectionStage;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.kinds.HangerNames;
import dev.bridgecable.tools.internal.kinds.SharedKeys;
import dev.bridgecable.tools.internal.yaml.Entry;
import dev.bridgecable.tools.internal.yaml.Owners;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the stages of a self-anchored or cable-stayed bridge. */
final class StagesReader {
    private static final List<String> SETTINGS = List.of("extension", "tension", "removed");

    private interface Setter {
        ErectionStage set(int from, int to, RopeSetting setting);
    }

    private final HangerNames names;
    private ErectionStage stage;

    private StagesReader(HangerNames names, Entry entry, int number, boolean stayed) {
        this.names = names;
        List<String> own =
                stayed ? List.of("stays") : List.of("cables", "saddles", "hangers", "steps", "plate_friction");
        entry.allow(Stream.of(
                        LoadsReader.KEYS,
                        List.of("girder", "props", "held", "clamped", "ballast", "cable_weight", "girder_weight"),
                        own)
                .flatMap(List::stream)
                .toArray(String[]::new));
        Loads loads = LoadsReader.read(entry, "stage " + number);
        stage = entry.guard(() -> ErectionStage.named(loads.name()).withLoads(loads));
        entry.ifPresent("girder", girder -> allOrEach(girder, ErectionStage::withGirder, this::length));
        entry.ifPresent("props", props -> stage = stage.withProps(props.quantities(LENGTH)));
        entry.ifPresent("held", held -> held.map().forEach(this::hold));
        entry.ifPresent("cables", cables -> stage = cables.flag() ? stage.withCables() : stage);
        entry.ifPresent("saddles", saddles -> saddles.map().forEach(this::saddle));
        entry.ifPresent("hangers", hangers -> allOrEach(hangers, ErectionStage::withHangers, this::hangers));
        entry.ifPresent("stays", stays -> allOrEach(stays, ErectionStage::withStays, this::stays));
        entry.ifPresent(
                "clamped",
                towers -> stage = stage.withClamped(
                        towers.list().stream().map(Entry::text).toArray(String[]::new)));
        entry.ifPresent("ballast", ballast -> stage = stage.withBallast(ballast.flag()));
        entry.ifPresent(
                "cable_weight",
                weight -> stage =
                        SharedKeys.isFinished(weight) ? stage.withFinishedCableWeight() : stage.withBareCableWeight());
        entry.ifPresent(
                "girder_weight",
                weight -> stage = SharedKeys.isFinished(weight)
                        ? stage.withFinishedGirderWeight()
                        : stage.withBareGirderWeight());
        if (!stayed) {
            stage = entry.applied(stage, "plate_friction", NONE, ErectionStage::withPlateFriction);
            entry.list("steps").forEach(this::step);
        }
    }

    static List<ErectionStage> read(Entry model, boolean stayed) {
        List<Entry> entries = model.list("stages");
        HangerNames names = new HangerNames(model);
        Limits.require("stages", "stages", entries.size(), Erector.MOST_STAGES);
        return IntStream.range(0, entries.size())
                .mapToObj(i -> new StagesReader(names, entries.get(i), i + 1, stayed).stage)
                .toList();
    }

    private void allOrEach(Entry entry, UnaryOperator<ErectionStage> all, Function<Entry, ErectionStage> each) {
        if (entry.isList() || entry.isMap()) {
            entry.list().forEach(item -> stage = item.guard(() -> each.apply(item)));
        } else if (entry.text().equalsIgnoreCase("all")) {
            stage = all.apply(stage);
        } else {
            throw entry.refuse(Refusal.quote(entry.text())
                    + " is not known here. Give 'all', or a list such as [{from: 1, to: 4}].");
        }
    }

    private ErectionStage length(Entry entry) {
        entry.allow("from", "to");
        return stage.withGirder(
                entry.get("from").quantity(LENGTH), entry.get("to").quantity(LENGTH));
    }

    private void hold(String bearing, Entry freedoms) {
        stage = stage.withHeld(
                bearing,
                freedoms.list().stream().map(word -> word.choice(Freedom.class)).toArray(Freedom[]::new));
    }

    private void saddle(String tower, Entry offset) {
        stage = offset.text().equalsIgnoreCase("free")
                ? stage.withFreeSaddle(tower)
                : stage.withSaddle(tower, offset.quantity(LENGTH));
    }

    private void step(Entry entry) {
        Map<String, Double> offsets = new LinkedHashMap<>();
        entry.map().forEach((tower, offset) -> offsets.put(tower, offset.quantity(LENGTH)));
        stage = entry.guard(() -> stage.withStep(offsets));
    }

    private ErectionStage hangers(Entry run) {
        run.allow("span", "from", "to", "extension", "tension", "removed");
        int span = run.get("span").integer();
        return ropes(
                run,
                "hanger",
                names.of(span),
                end -> names.number(end, span),
                (from, to, setting) -> stage.withHangers(span, from, to, setting));
    }

    private ErectionStage stays(Entry run) {
        run.allow("fan", "from", "to", "extension", "tension", "removed");
        String fan = run.get("fan").text();
        List<String> stays = new ComputedList<>(Limits.CABLE_NODES, i -> fan + (i + 1));
        return ropes(
                run, "stay", stays, Entry::integer, (from, to, setting) -> stage.withStays(fan, from, to, setting));
    }

    /** A run has one setting for all its ropes, or a list with one for each. */
    private ErectionStage ropes(Entry run, String noun, List<String> all, ToIntFunction<Entry> number, Setter setter) {
        int from = number.applyAsInt(run.get("from"));
        int to = number.applyAsInt(run.get("to"));
        boolean removed = run.find("removed").filter(Entry::flag).isPresent();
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
