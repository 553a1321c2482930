package dev.bridgecable.tools;

import dev.bridgecable.bridge.Structure;
import dev.bridgecable.export.ExportFormat;
import dev.bridgecable.export.ExportJob;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.tools.internal.output.SafeFiles;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A structure for another program, as {@code cable export} writes it. Immutable.
 *
 * <pre>{@code
 * Export.of(bridge.solve().structure()).withModes(6).write("vtk", Path.of("bridge.vtk"));
 * }</pre>
 *
 * <p>A format is one of {@code opensees-tcl}, {@code opensees-py}, {@code calculix}, {@code abaqus}, {@code mct},
 * {@code dxf} and {@code vtk}. Of those, {@code calculix} and {@code abaqus} take the cables alone, held where they meet
 * a beam or a spring. Numbers are not converted and the files say kN and m, so build the structure in those.
 */
public final class Export {
    private final ExportJob job;
    private final List<Path> inputs;

    Export(ExportJob job, List<Path> inputs) {
        this.job = job;
        this.inputs = inputs;
    }

    /**
     * Starts the export of a bridge's structure, or of your own. A model file's is {@link SolvedModel#export}.
     *
     * @throws InvalidInputException if the structure states other units than kN and m, or states none and its moduli or
     *     gravity show others
     */
    public static Export of(Structure structure) {
        return new Export(new ExportJob("Unnamed structure", structure, List.of(), 0), List.of());
    }

    /** Returns this export with a name for the file's heading. */
    public Export withName(String name) {
        return new Export(new ExportJob(name, job.structure(), job.cases(), job.modes()), inputs);
    }

    /** Returns this export with these load cases in place of any others. Only {@code vtk} solves and shows them. */
    public Export withLoadCases(Loads... cases) {
        return new Export(new ExportJob(job.name(), job.structure(), List.of(cases), job.modes()), inputs);
    }

    /** Returns this export with beams and cables divided finely enough for so many modes, which {@code vtk} also shows. */
    public Export withModes(int count) {
        return new Export(new ExportJob(job.name(), job.structure(), job.cases(), count), inputs);
    }

    /**
     * Returns the file's text.
     *
     * @throws InvalidInputException if there is no such format, or it takes none of the members
     */
    public String toText(String format) {
        StringWriter text = new StringWriter();
        job.write(ExportFormat.named("format", format), text);
        return text.toString();
    }

    /**
     * Writes the file whole or not at all, and makes its folder if there is none.
     *
     * @throws InvalidInputException if there is no such format, or the file would take the place of an input
     * @throws UncheckedIOException if it cannot be written
     */
    public void write(String format, Path file) {
        ExportFormat known = ExportFormat.named("format", format);
        SafeFiles.write(file, inputs, writer -> job.write(known, writer));
    }

    @Override
    public String toString() {
        return "Export of " + job.name();
    }
}
