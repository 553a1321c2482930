package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the JSON Schema in step with the readers, by the models that use every key. */
class ModelSchemaTest {
    private static final Path EVERY_KEY = Cable.ROOT.resolve("cable-tools/src/test/resources/every-key");
    private static final JsonNode SCHEMA =
            parse(new ObjectMapper(), Cable.run("new", "schema").out());
    private static final JsonSchema VALIDATOR =
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(SCHEMA);

    /** One key of one mapping in a model, with the schemas of both. */
    private record Use(JsonNode model, ObjectNode mapping, String key, String definition, JsonNode mappingSchema) {}

    @Test
    void theModelsHereUseEveryKeyThatIsDeclared() throws IOException {
        Set<String> declared = new TreeSet<>();
        SCHEMA.get("definitions")
                .properties()
                .forEach(definition -> definition
                        .getValue()
                        .path("properties")
                        .fieldNames()
                        .forEachRemaining(key -> declared.add(shared(definition.getKey()) + "." + key)));
        Set<String> used = new TreeSet<>();
        uses().forEach(use -> used.add(shared(use.definition()) + "." + use.key()));

        // A sheet needs a workbook, which TableListsTest writes.
        assertThat(declared)
                .filteredOn(key -> !used.contains(key))
                .containsExactly("table.sheet", "table_column.sheet");
    }

    /** Returns a definition's name without its kind. */
    private static String shared(String definition) {
        return definition.substring(definition.indexOf('.') + 1);
    }

    /** A key that is declared and never read would be ignored in silence. */
    @Test
    void everyKeyIsRead() throws IOException {
        for (Use use : uses()) {
            JsonNode value = use.mapping().replace(use.key(), parse(new ObjectMapper(), "[[[]]]"));
            assertThat(solve(use.model()).status())
                    .as("nonsense for %s in %s", use.key(), use.definition())
                    .isEqualTo(2);
            use.mapping().set(use.key(), value);
        }
    }

    @Test
    void itAcceptsEveryModelOfTheProject() throws IOException {
        for (String folder : List.of("cable-examples/models", "cable-tools/src")) {
            for (Path file : files(Cable.ROOT.resolve(folder))) {
                assertThat(VALIDATOR.validate(model(file))).as("%s", file).isEmpty();
            }
        }
    }

    @Test
    void itRejectsAnUnknownKeyInAnyMapping() throws IOException {
        for (Use use : uses()) {
            use.mapping().put("colour", 1);
            assertThat(VALIDATOR.validate(use.model()))
                    .as("beside %s", use.key())
                    .isNotEmpty();
            use.mapping().remove("colour");
        }
    }

    @Test
    void whatItRequiresTheReadersRequire() throws IOException {
        for (Use use : uses()) {
            JsonNode value = use.mapping().remove(use.key());
            if (!VALIDATOR.validate(use.model()).isEmpty()) {
                assertThat(solve(use.model()).status())
                        .as("without %s in %s", use.key(), use.mapping())
                        .isEqualTo(2);
            }
            use.mapping().set(use.key(), value);
        }
    }

    @Test
    void itsChoicesAreThoseThatTheReadersOffer() throws IOException {
        List<String> compared = new ArrayList<>();
        for (Use use : uses()) {
            JsonNode choices =
                    use.mappingSchema().get("properties").get(use.key()).path("enum");
            if (choices.path(0).isTextual() && !use.key().equals("kind")) {
                JsonNode value = use.mapping().replace(use.key(), use.mapping().textNode("other"));
                String offered = solve(use.model()).err().replaceAll("(?s).*Use one of: |\\.\\s*$", "");
                assertThat(choices).extracting(JsonNode::asText).containsExactlyInAnyOrder(offered.split(", ", -1));
                use.mapping().set(use.key(), value);
                compared.add(use.key());
            }
        }
        assertThat(compared).contains("type", "quantity", "anchorage");
    }

    /** A report shows these defaults as what was used. */
    @Test
    void aStatedDefaultGivesTheSameResultAsNoKey() throws IOException {
        List<String> compared = new ArrayList<>();
        for (Use use : uses()) {
            String stated = use.mappingSchema()
                    .at("/properties/" + use.key() + "/description")
                    .asText()
                    .replaceAll(".*Default: (.*)\\.$|.*", "$1");
            JsonNode value = use.mapping().remove(use.key());
            if (stated.matches("[-.0-9e]+|true|false|\\[.*]")
                    || (use.mappingSchema().at("/properties/" + use.key()).has("enum") && !stated.isEmpty())) {
                String without = Cable.pipe(use.model().toString(), "solve", "-", "--json")
                        .out();
                use.mapping().set(use.key(), parse(new YAMLMapper(), stated));
                String with = Cable.pipe(use.model().toString(), "solve", "-", "--json")
                        .out();
                // Some keys are refused where they have no effect.
                if (!with.isEmpty()) {
                    assertThat(with.equals(without))
                            .as("%s in %s", use.key(), use.mapping())
                            .isTrue();
                    compared.add(use.key());
                }
            }
            use.mapping().set(use.key(), value);
        }
        assertThat(compared).contains("friction", "thermal_expansion", "cable_weight", "planes", "voids", "holds");
    }

    /** Returns the first use of each key of each definition. */
    private static Collection<Use> uses() throws IOException {
        Map<String, Use> uses = new TreeMap<>();
        for (Path file : files(EVERY_KEY)) {
            JsonNode model = model(file);
            collect(model, model, "", uses);
        }
        return uses.values();
    }

    private static void collect(JsonNode model, JsonNode node, String path, Map<String, Use> uses) {
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            collect(model, node.get(i), path + "[" + i + "]", uses);
        }
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            String name = definitionAt(definitionOf(model.get("kind").asText()), path);
            JsonNode schema = SCHEMA.get("definitions").path(name);
            if (schema.has("properties")) {
                uses.putIfAbsent(
                        name + "." + field.getKey(), new Use(model, (ObjectNode) node, field.getKey(), name, schema));
            }
            collect(model, field.getValue(), path + "." + field.getKey(), uses);
        }
    }

    private static String definitionOf(String kind) {
        for (JsonNode branch : SCHEMA.get("allOf")) {
            if (branch.at("/if/properties/kind/const").asText().equals(kind)) {
                return nameOf(branch.get("then"));
            }
        }
        throw new AssertionError("The schema has no kind " + kind);
    }

    /** Follows a path such as {@code spans[1].hangers} to the name of its definition. */
    private static String definitionAt(String root, String path) {
        String name = root;
        JsonNode at = SCHEMA.get("definitions").get(root);
        for (String step : Pattern.compile("\\.|(?=\\[)")
                .splitAsStream(path)
                .filter(key -> !key.isEmpty())
                .toList()) {
            at = step.startsWith("[")
                    ? at.findValue("items")
                    : at.has("properties") ? at.get("properties").get(step) : at.get("additionalProperties");
            assertThat(at).as("the schema of %s in %s", path, root).isNotNull();
            // The only mappings that a list may be are a table's column and a whole table.
            name = nameOf(
                    at.path("anyOf").has(2)
                            ? at.get("anyOf").get(2)
                            : at.has("anyOf") && path.endsWith("." + step) && path.indexOf(step + "[") < 0
                                    ? at.get("anyOf").get(0)
                                    : at);
            at = name.isEmpty() ? at : SCHEMA.get("definitions").get(name);
        }
        return name;
    }

    private static String nameOf(JsonNode reference) {
        return reference.path("$ref").asText().replace("#/definitions/", "");
    }

    private static Cable solve(JsonNode model) {
        return Cable.pipe(model.toPrettyString(), "solve", "-", "--folder", EVERY_KEY);
    }

    private static JsonNode model(Path file) throws IOException {
        return parse(new YAMLMapper(), Files.readString(file));
    }

    private static JsonNode parse(ObjectMapper mapper, String text) {
        try {
            return mapper.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }
}
