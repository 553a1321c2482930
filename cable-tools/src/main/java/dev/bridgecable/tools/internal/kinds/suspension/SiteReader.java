package dev.bridgecable.tools.internal.kinds.suspension;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.TEMPERATURE;

import dev.bridgecable.model.Limits;
import dev.bridgecable.suspension.Jacking;
import dev.bridgecable.suspension.Stage;
import dev.bridgecable.suspension.SuspensionBridge;
import dev.bridgecable.suspension.Tolerances;
import dev.bridgecable.tools.internal.kinds.HangerNames;
import dev.bridgecable.tools.internal.kinds.SharedKeys;
import dev.bridgecable.tools.internal.kinds.SolveOptions;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads what a suspension model asks for on site: stages, jacking, set-out, surveys and tolerances. */
final class SiteReader {
    private static final int MOST_LOADS = 10_000;

    private final SuspensionBridge.Builder bridge;

    /** The saddles that are locked at an angle, not a length. */
    private final Set<String> rockers;

    SiteReader(SuspensionBridge.Builder bridge, Set<String> rockers) {
        this.bridge = bridge;
        this.rockers = rockers;
    }

    void read(Entry model, SolveOptions options) {
        model.ifPresent("friction", entry -> bridge.friction(entry.quantity(NONE)));
        SharedKeys.safety(model, bridge::cableSafety, bridge::hangerSafety);
        HangerNames names = new HangerNames(model);
        model.list("stages").forEach(entry -> entry.guard(() -> bridge.stage(stage(entry, names))));
        model.ifPresent("jacking", this::jacking);
        model.ifPresent("set_out", entry -> bridge.setOut(SharedKeys.setOut(entry.allow("temperature_changes", "strands", "proof_load", "shop_temperature_change"))));
        model.ifPresent("as_built", this::asBuilt);
        model.ifPresent("tolerances", entry -> bridge.tolerances(tolerances(entry, options)));
    }

    private Stage stage(Entry entry, HangerNames names) {
        entry.allow("name", "loads", "saddles", "temperature_change", "cable_weight", "catwalk");
        Stage stage = Stage.named(entry.get("name").text())
                .withTemperatureChange(entry.quantity("temperature_change", TEMPERATURE, 0));
        List<Entry> loads = entry.list("loads");
        Limits.require("loads", "loads in a stage", loads.size(), MOST_LOADS);
        for (Entry load : loads) {
            Stage before = stage;
            stage = load.guard(() -> loaded(before, load, names));
        }
        stage = entry.applied(stage, "catwalk", FORCE_PER_LENGTH, Stage::withCatwalk);
        Map<String, Entry> locks = entry.find("saddles").map(Entry::map).orElse(Map.of());
        Limits.require("saddles", "saddles in a stage", locks.size(), Limits.SPANS);
        for (Map.Entry<String, Entry> lock : locks.entrySet()) {
            String name = lock.getKey();
            stage = switch (lock.getValue().text().toLowerCase(Locale.ROOT)) {
                case "free" -> stage.withFree(name);
                case "released" -> stage.withReleased(name);
                default -> stage.withLocked(name, lock.getValue().quantity(rockers.contains(name) ? ANGLE : LENGTH));
            };
        }
        if (!entry.has("cable_weight")) {
            return stage;
        }
        return SharedKeys.isFinished(entry.get("cable_weight")) ? stage.withFinishedWeight() : stage.withBareWeight();
    }

    private static Stage loaded(Stage before, Entry load, HangerNames names) {
        load.allow("span", "from", "to", "share", "deck_share", "force");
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
        Stage stage = load.applied(before, "share", NONE, (old, share) -> old.withLoad(span, from, to, share));
        stage = load.applied(stage, "deck_share", NONE, (old, share) -> old.withDeckShare(span, from, to, share));
        return load.applied(stage, "force", FORCE, (old, force) -> old.withForce(span, from, to, force));
    }

    private void jacking(Entry entry) {
        entry.allow("max_tower_deflection", "min_slip_safety", "max_stroke", "throughout", "plate_friction");
        if (Stream.of("max_tower_deflection", "min_slip_safety", "max_stroke").noneMatch(entry::has)) {
            throw entry.refuse("jacking needs a limit: max_tower_deflection, min_slip_safety or max_stroke.");
        }
        Jacking request = Jacking.within(
                entry.quantity("max_tower_deflection", LENGTH, Double.POSITIVE_INFINITY),
                entry.quantity("min_slip_safety", NONE, 0));
        request = entry.applied(request, "max_stroke", LENGTH, Jacking::withMaxStroke);
        request = entry.applied(request, "plate_friction", NONE, Jacking::withPlateFriction);
        bridge.jacking(entry.find("throughout").filter(Entry::flag).isPresent() ? request.throughout() : request);
    }

    private void asBuilt(Entry entry) {
        if (entry.allow("spans", "supports").map().isEmpty()) {
            throw entry.refuse("as_built needs the surveyed spans, supports or both.");
        }
        entry.list("spans").forEach(this::survey);
        for (Entry support : entry.list("supports")) {
            bridge.surveySaddle(
                    support.allow("name", "dx", "dz").get("name").text(),
                    support.quantity("dx", LENGTH, 0),
                    support.quantity("dz", LENGTH, 0));
        }
    }

    private void survey(Entry entry) {
        entry.allow("span", "mid_span_z", "temperature_change");
        bridge.survey(
                entry.get("span").integer(),
                entry.get("mid_span_z").quantity(LENGTH),
                entry.quantity("temperature_change", TEMPERATURE, 0));
    }

    private static Tolerances tolerances(Entry entry, SolveOptions options) {
        entry.allow(
                "modulus",
                "area",
                "weight",
                "deck_load",
                "cut_length",
                "tower_level",
                "temperature",
                "samples",
                "seed");
        int samples = entry.find("samples").map(Entry::integer).orElse(1000);
        return Tolerances.builder()
                .modulus(entry.quantity("modulus", NONE, 0))
                .area(entry.quantity("area", NONE, 0))
                .weight(entry.quantity("weight", NONE, 0))
                .deckLoad(entry.quantity("deck_load", NONE, 0))
                .cutLength(entry.quantity("cut_length", LENGTH, 0))
                .towerLevel(entry.quantity("tower_level", LENGTH, 0))
                .temperature(entry.quantity("temperature", TEMPERATURE, 0))
                .samples(samples)
                .seed(entry.find("seed").map(Entry::integer).orElse(1))
                .onProgress(done -> options.progress().accept(done, samples))
                .build();
    }
}
