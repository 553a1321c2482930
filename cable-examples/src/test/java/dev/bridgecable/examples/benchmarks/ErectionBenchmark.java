package dev.bridgecable.examples.benchmarks;

import dev.bridgecable.bridge.Structure;
import dev.bridgecable.erection.ErectionResult;
import dev.bridgecable.erection.StagedState;
import dev.bridgecable.examples.ErectionExample;
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import dev.bridgecable.statics.LoadedState;
import dev.bridgecable.stayed.CableStayedResult;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Stage;
import java.util.List;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The two examples of erection: the whole plan, its stages alone, and a load case on half of the longest span. */
public class ErectionBenchmark extends Timed {
    @Param({"wang", "stayed"})
    public String bridge = "wang";

    private Job job = Job.of(bridge);
    private List<Stage> stages = List.of();

    /** Returns how many stages an example's plan has. */
    static int stageCount(String bridge) {
        return Job.of(bridge).planner.get().stages().size();
    }

    private record Job(Structure structure, Supplier<ErectionResult> planner, Loads loads) {
        static Job of(String bridge) {
            if (bridge.equals("wang")) {
                SelfAnchoredResult solved = ErectionExample.wang().solve();
                return new Job(
                        solved.structure(),
                        () -> solved.plan(ErectionExample.tensioning()),
                        Loads.named("half span").withPatch(125, 275, 60));
            }
            CableStayedResult solved = ErectionExample.stayed().solve();
            return new Job(
                    solved.structure(),
                    () -> solved.plan(ErectionExample.cantilever()),
                    Loads.named("half span").withPatch(120, 210, 60));
        }
    }

    @Setup
    public void prepare() {
        job = Job.of(bridge);
        stages = job.planner.get().stages().stream().map(StagedState::stage).toList();
    }

    @Benchmark
    public LoadedState loadCase() {
        return job.structure.solve(job.loads);
    }

    @Benchmark
    public ErectionResult stages() {
        return job.structure.erect(stages);
    }

    @Benchmark
    public ErectionResult plan() {
        return job.planner.get();
    }
}
