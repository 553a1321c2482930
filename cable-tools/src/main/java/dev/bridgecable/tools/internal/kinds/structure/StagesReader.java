package dev.bridgecable.tools.internal.kinds.structure;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.internal.Limits;
import dev.bridgecable.internal.staging.Erector;
import dev.bridgecable.structure.ErectionStage;
import dev.bridgecable.structure.ErectionStage.RopeSetting;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Restraint;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the stages of a self-anchored or cable-stayed bridge. */
final class StagesReader {
    private static final List<String> SETTINGS = List.of("extension", "tension", "removed");

    private ErectionStage stage;

    private StagesReader(Entry entry, int number, boolean stayed) {
        List<String> own = stayed ? List.of("stays") : List.of("cables", "saddles", "hangers");
        entry.allow(
                Stream.of(LoadsReader.KEYS, List.of("girder", "props", "held", "cable_weight", "girder_weight"), own)
                        .flatMap(List::stream)
                        .toArray(String[]::new));
        Loads loads = LoadsReader.read(entry, "stage " + number);
        stage = ErectionStage.named(loads.name()).withLoads(loads);
        entry.ifPresent("girder", girder -> allOrEach(girder, ErectionStage::withGirder, this::length));
        entry.ifPresent("props", props -> stage = stage.withProps(props.quantities(LENGTH)));
        entry.ifPresent("held", held -> held.map().forEach(this::hold));
        entry.ifPresent("cables", cables -> stage = cables.flag() ? stage.withCables() : stage);
        entry.ifPresent("saddles", saddles -> saddles.map().forEach(this::saddle));
        entry.ifPresent("hangers", hangers -> allOrEach(hangers, ErectionStage::withHangers, this::hangers));
        entry.ifPresent("stays", stays -> allOrEach(stays, ErectionStage::withStays, this::stays));
        entry.ifPresent("cable_weight", weight -> stage = isFinished(weight) ? stage.withFinishedCableWeight() : stage);
        entry.ifPresent(
                "girder_weight", weight -> stage = isFinished(weight) ? stage.withFinishedGirderWeight() : stage);
    }

    static List<ErectionStage> read(Entry list, boolean stayed) {
        List<Entry> entries = list.list();
        Limits.require("stages", "stages", entries.size(), Erector.MOST_STAGES);
        return IntStream.range(0, entries.size())
                .mapToObj(i -> new StagesReader(entries.get(i), i + 1, stayed).stage)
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
                freedoms.list().stream()
                        .map(word -> word.choice(Restraint.class))
                        .toArray(Restraint[]::new));
    }

    private void saddle(String tower, Entry offset) {
        stage = offset.text().equalsIgnoreCase("free")
                ? stage.withFreeSaddle(tower)
                : stage.withSaddle(tower, offset.quantity(LENGTH));
    }

    private ErectionStage hangers(Entry run) {
        run.allow("span", "from", "to", "extension", "tension", "removed");
        return stage.withHangers(
                run.get("span").integer(),
                run.get("from").integer(),
                run.get("to").integer(),
                setting(run));
    }

    private ErectionStage stays(Entry run) {
        run.allow("fan", "from", "to", "extension", "tension", "removed");
        return stage.withStays(
                run.get("fan").text(), run.get("from").integer(), run.get("to").integer(), setting(run));
    }

    private static RopeSetting setting(Entry run) {
        boolean removed = run.find("removed").filter(Entry::flag).isPresent();
        List<String> given = SETTINGS.stream()
                .filter(key -> key.equals("removed") ? removed : run.has(key))
                .toList();
        if (given.size() > 1) {
            throw run.refuse("it has " + String.join(" and ", given) + ". Keep one: each decides its length.");
        }
        if (removed) {
            return RopeSetting.removed();
        }
        return run.has("tension")
                ? RopeSetting.tension(run.get("tension").quantity(FORCE))
                : RopeSetting.extension(run.quantity("extension", LENGTH, 0));
    }

    private static boolean isFinished(Entry weight) {
        return weight.choice(List.of("bare", "finished"), word -> word).equals("finished");
    }
}
