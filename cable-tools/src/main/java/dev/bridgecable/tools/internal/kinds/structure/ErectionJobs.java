package dev.bridgecable.tools.internal.kinds.structure;

import dev.bridgecable.internal.report.ErectionKeys;
import dev.bridgecable.internal.report.StructureFigures;
import dev.bridgecable.internal.service.Framework;
import dev.bridgecable.internal.staging.Erector;
import dev.bridgecable.model.Place;
import dev.bridgecable.structure.ErectionResult;
import dev.bridgecable.structure.ErectionStage;
import dev.bridgecable.structure.Structure;
import dev.bridgecable.tools.internal.kinds.SolveOptions;
import dev.bridgecable.tools.internal.output.SiteSheet;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs a model's stages of erection, or plans them, for the kinds that are built on their structure. */
public final class ErectionJobs {
    private static final String METHOD =
            "A stage is some of the finished bridge's members, as they were fabricated, solved"
                    + " nonlinearly and symmetric about y = 0. Movements are from the finished state. There is no creep or shrinkage.";

    private ErectionJobs() {}

    /** Returns the findings of the key {@code stages}, if the model has any. */
    public static List<Findings> stages(Entry model, Supplier<Structure> solved, boolean stayed, SolveOptions options) {
        if (model.list("stages").isEmpty()) {
            return List.of();
        }
        Entry list = model.get("stages");
        List<ErectionStage> stages = list.guard(() -> StagesReader.read(model, stayed));
        return List.of(
                findings(model, METHOD, Erector.erect(Framework.of(list.guard(solved)), stages, options.progress())));
    }

    /** Returns the findings of the key that asks for a plan, if the model has it. */
    public static List<Findings> plan(Entry model, String key, String method, Function<Entry, ErectionResult> planner) {
        if (!model.has(key)) {
            return List.of();
        }
        if (!model.list("stages").isEmpty()) {
            throw model.get(key).refuse("the model has both stages and " + key + ", which plans its own. Keep one.");
        }
        ErectionResult plan = planner.apply(model.get(key));
        return List.of(findings(model, METHOD + " " + method, plan)
                .within(Place.key(key))
                .withFile("plan.yaml", units -> PlanWriter.model(model, key, plan)));
    }

    private static Findings findings(Entry model, String method, ErectionResult result) {
        String name = model.find("name").map(Entry::text).orElse("Unnamed bridge");
        return Findings.of(method, result, json -> json.keys(result, ErectionKeys.RESULT))
                .headed("Erection", StructureFigures.erection(result))
                .withFile("site-sheet.html", units -> new SiteSheet(units).page(name, result));
    }
}
