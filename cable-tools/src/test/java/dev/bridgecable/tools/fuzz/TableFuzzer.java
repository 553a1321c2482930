package dev.bridgecable.tools.fuzz;

import dev.bridgecable.stayed.StayMethod;
import dev.bridgecable.tools.internal.input.InputFolder;
import dev.bridgecable.tools.internal.kinds.SolveOptions;
import dev.bridgecable.tools.internal.output.Outcome;
import dev.bridgecable.tools.internal.stays.Schedule;
import dev.bridgecable.tools.internal.stays.ScheduleOptions;
import dev.bridgecable.tools.internal.stays.Segments;
import dev.bridgecable.tools.internal.stays.Survey;
import dev.bridgecable.tools.internal.table.TableFile;
import dev.bridgecable.tools.internal.table.TableOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Reads and solves any bytes as a table, by both stay methods, as a survey and as segments. */
public final class TableFuzzer {
    private static final ScheduleOptions HUA = new ScheduleOptions(StayMethod.INEXTENSIBLE, 2, 2, true, 2.5);
    private static final BiConsumer<Integer, Integer> UNWATCHED = SolveOptions.DEFAULTS.progress();

    private TableFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        byte[] table = bytes.length > 0 && bytes[0] == '@' ? zipped(bytes) : bytes;
        run(table, file -> Schedule.solve(file, ScheduleOptions.DEFAULTS, UNWATCHED));
        run(table, file -> Schedule.solve(file, HUA, UNWATCHED));
        run(table, file -> Survey.solve(file, new InputFolder(file.source(), null, "sheet", "--records"), UNWATCHED));
        run(table, file -> Segments.solve(file, UNWATCHED));
    }

    private static void run(byte[] table, Function<TableFile, Outcome> job) throws IOException {
        try (TableFile file = new TableFile(Fuzzing.source(table), TableOptions.NONE, note -> {})) {
            Fuzzing.run(() -> job.apply(file));
        }
    }

    /** A changed byte only breaks a packed file, so a workbook also comes unpacked: "@part", a line, and its XML. */
    private static byte[] zipped(byte[] parts) throws IOException {
        Map<String, String> byName = new LinkedHashMap<>();
        for (String part : new String(parts, 1, parts.length - 1, StandardCharsets.ISO_8859_1).split("\n@", -1)) {
            String[] nameAndText = part.split("\n", 2);
            byName.put(nameAndText[0], nameAndText[nameAndText.length - 1]);
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (Map.Entry<String, String> part : byName.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return packed.toByteArray();
    }
}
