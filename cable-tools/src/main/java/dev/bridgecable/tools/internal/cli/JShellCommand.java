package dev.bridgecable.tools.internal.cli;

import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.Resources;
import dev.bridgecable.tools.internal.input.Scratch;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jshell.tool.JavaShellToolBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "jshell", description = "Opens JShell with the library imported.")
final class JShellCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "SCRIPT", description = "Scripts to run first. One that ends with /exit ends the session.")
    private List<Path> scripts = new ArrayList<>();

    JShellCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws Exception {
        if (ModuleLayer.boot().findModule("jdk.jshell").isEmpty()) {
            throw Refusal.badInput("This Java has no JShell. Run the command with a JDK, version 17 or later.");
        }
        for (Path script : scripts) {
            if (!Files.isReadable(script) || Files.isDirectory(script)) {
                throw Refusal.at(script.toString(), "there is no such script, or you may not read it.");
            }
        }
        // JShell reads only files. The imports are its start-up file, so that they outlast /reset.
        Path startup = Scratch.createTemporary(".jsh");
        Path settings = Files.createTempFile("cable", ".jsh");
        try {
            Files.writeString(startup, Resources.text("jshell/imports.jsh"));
            Files.writeString(settings, Resources.text("jshell/feedback.jsh"));
            List<String> arguments = new ArrayList<>(List.of(
                    "--feedback",
                    "cable",
                    "--class-path",
                    classPath(),
                    "--startup",
                    "DEFAULT",
                    "--startup",
                    startup.toString(),
                    settings.toString()));
            scripts.forEach(script -> arguments.add(script.toAbsolutePath().toString()));
            console.err().println("Bridge Cable is imported. Try: Catenary.of(100.5, 1e6, 1).between(100, 0)");
            console.err().flush();
            return JavaShellToolBuilder.builder().start(arguments.toArray(String[]::new));
        } finally {
            Scratch.remove(startup);
            Files.deleteIfExists(settings);
        }
    }

    private static String classPath() {
        return Stream.of("java.class.path", "jdk.module.path")
                .map(property -> System.getProperty(property, ""))
                .filter(path -> !path.isEmpty())
                .collect(Collectors.joining(File.pathSeparator));
    }
}
