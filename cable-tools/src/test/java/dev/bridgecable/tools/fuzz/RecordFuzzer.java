package dev.bridgecable.tools.fuzz;

import dev.bridgecable.tools.internal.record.RecordFile;
import dev.bridgecable.tools.internal.record.RecordOptions;
import dev.bridgecable.tools.internal.table.TableFile;
import dev.bridgecable.tools.internal.table.TableOptions;
import java.io.IOException;
import java.util.List;

/** Reads any bytes as an accelerometer's record, with and without a sample rate and a channel, and finds its peaks. */
public final class RecordFuzzer {
    private RecordFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        for (RecordOptions options : List.of(new RecordOptions(Double.NaN, ""), new RecordOptions(32, "1"))) {
            try (TableFile file = new TableFile(Fuzzing.source(bytes), TableOptions.NONE, note -> {})) {
                Fuzzing.run(() -> RecordFile.solve(file, options));
            }
        }
    }
}
