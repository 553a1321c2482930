package dev.bridgecable.tools.internal.kinds;

import dev.bridgecable.suspension.Jacking;
import dev.bridgecable.suspension.SuspensionBridge;
import dev.bridgecable.suspension.Tolerances;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.stream.Stream;

/** Reads what a suspension model asks for on site: jacking, set-out, surveys and tolerances. */
final class SiteReader {

    private final SuspensionBridge.Builder bridge;

    SiteReader(SuspensionBridge.Builder bridge) {
        this.bridge = bridge;
    }

    void read(Entry model, SolveOptions options) {
        model.ifPresent("jacking", this::jacking);
        model.ifPresent("set_out", entry -> bridge.setOut(BridgeReader.setOut(entry)));
        model.ifPresent("as_built", this::asBuilt);
        model.ifPresent("tolerances", entry -> bridge.tolerances(tolerances(entry, options)));
    }

    private void jacking(Entry entry) {
        if (Stream.of("max_tower_deflection", "min_slip_safety", "max_stroke").noneMatch(entry::has)) {
            throw entry.refuse("jacking needs a limit: max_tower_deflection, min_slip_safety or max_stroke.");
        }
        Jacking request = Jacking.within(
                entry.number("max_tower_deflection", Double.POSITIVE_INFINITY), entry.number("min_slip_safety", 0));
        request = entry.applied(request, "max_stroke", Jacking::withMaxStroke);
        request = entry.applied(request, "plate_friction", Jacking::withPlateFriction);
        bridge.jacking(entry.isSet("throughout") ? request.throughout() : request);
    }

    private void asBuilt(Entry entry) {
        if (entry.map().isEmpty()) {
            throw entry.refuse("as_built needs the surveyed spans, supports or both.");
        }
        entry.list("spans").forEach(this::survey);
        for (Entry support : entry.list("supports")) {
            bridge.surveySaddle(support.get("name").text(), support.number("dx"), support.number("dz"));
        }
    }

    private void survey(Entry entry) {
        bridge.survey(entry.get("span").integer(), entry.number("mid_span_z"), entry.number("temperature_change"));
    }

    private static Tolerances tolerances(Entry entry, SolveOptions options) {
        int samples = entry.find("samples").map(Entry::integer).orElse(1000);
        return Tolerances.builder()
                .modulus(entry.number("modulus", 0))
                .area(entry.number("area", 0))
                .weight(entry.number("weight", 0))
                .deckLoad(entry.number("deck_load", 0))
                .cutLength(entry.number("cut_length", 0))
                .towerLevel(entry.number("tower_level", 0))
                .temperature(entry.number("temperature", 0))
                .samples(samples)
                .seed(entry.find("seed").map(Entry::integer).orElse(1))
                .onProgress(done -> options.progress().accept(done, samples))
                .build();
    }
}
