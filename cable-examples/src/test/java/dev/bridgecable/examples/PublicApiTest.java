package dev.bridgecable.examples;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the public API to {@code api.txt}, so that a change is seen in review. To change it, copy {@code target/api.txt},
 * which this test writes, over that. A member that shows an internal type is for the library's own modules, and is hidden.
 */
class PublicApiTest {
    private static final Path LIST = Path.of("api.txt");
    private static final Set<String> SIGNATURES = signatures();

    @Test
    void theApiIsTheCommittedList() throws IOException {
        Files.write(Path.of("target/api.txt"), SIGNATURES);
        List<String> committed = Files.readAllLines(LIST);

        assertThat(committed.stream().filter(line -> !SIGNATURES.contains(line)))
                .as("listed, and now missing")
                .isEmpty();
        assertThat(SIGNATURES.stream().filter(line -> !committed.contains(line)))
                .as("new")
                .isEmpty();
    }

    @Test
    void noSignatureShowsAnotherLibrary() {
        assertThat(SIGNATURES).isNotEmpty().noneMatch(line -> line.matches(".*(\\borg\\.|\\bcom\\.|picocli).*"));
    }

    /** JShell imports every public package at once. */
    @Test
    void noTwoPublicTypesShareASimpleName() {
        assertThat(SIGNATURES.stream()
                        .filter(line -> line.matches("[\\w.]+ is (sealed|final|open) .*"))
                        .map(line -> line.replaceAll(" .*", "").replaceAll(".*\\.", "")))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    private static Set<String> signatures() {
        Set<String> lines = new TreeSet<>();
        for (JavaClass found : new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("dev.bridgecable")) {
            if (!found.getPackageName().matches(".*\\.(internal|examples)\\b.*") && isVisible(found.reflect())) {
                Class<?> type = found.reflect();
                lines.add(type.getName() + " is " + kind(type));
                Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                        .filter(parent -> parent != Object.class && !type.isEnum() && parent != Record.class)
                        .forEach(parent -> lines.add(type.getName() + " is a " + name(parent)));
                Stream.of(type.getDeclaredFields())
                        .filter(PublicApiTest::isVisible)
                        .forEach(
                                field -> lines.add(line(field, field.getName() + ": " + name(field.getGenericType()))));
                Stream.of(type.getDeclaredConstructors())
                        .filter(PublicApiTest::isVisible)
                        .forEach(constructor -> lines.add(line(constructor, "new" + parameters(constructor))));
                Stream.of(type.getDeclaredMethods())
                        .filter(PublicApiTest::isVisible)
                        .filter(method ->
                                !Set.of("toString", "equals", "hashCode").contains(method.getName()))
                        .forEach(method -> lines.add(line(
                                method,
                                method.getName() + parameters(method) + ": " + name(method.getGenericReturnType()))));
            }
        }
        lines.removeIf(line -> line.contains(".internal."));
        return lines;
    }

    private static String kind(Class<?> type) {
        String form = type.isEnum() ? "enum" : type.isRecord() ? "record" : type.isInterface() ? "interface" : "class";
        return (type.isSealed() ? "sealed " : Modifier.isFinal(type.getModifiers()) ? "final " : "open ") + form;
    }

    private static String line(Member member, String rest) {
        return member.getDeclaringClass().getName()
                + (Modifier.isStatic(member.getModifiers()) ? " static " : " ")
                + rest;
    }

    private static String parameters(Executable member) {
        String list = Stream.of(member.getGenericParameterTypes())
                .map(PublicApiTest::name)
                .collect(Collectors.joining(", "));
        return "(" + (member.isVarArgs() ? list.substring(0, list.length() - 2) + "..." : list) + ")";
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("java\\.(lang|util)\\.(?=[A-Z])", "");
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic()
                && (Modifier.isPublic(member.getModifiers()) || Modifier.isProtected(member.getModifiers()));
    }
}
