package dev.bridgecable.tools.internal.yaml;

import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.StreamDataWriter;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** Writes a model back as YAML. Every value keeps its text, so it reads as before; comments are lost. */
public final class YamlWriter {
    private static final DumpSettings SETTINGS =
            DumpSettings.builder().setWidth(140).build();

    private static final class Text extends StringWriter implements StreamDataWriter {}

    private YamlWriter() {}

    /** Writes a tree of maps, lists, entries of a model, and values whose {@code toString} is their text. */
    public static String write(Map<String, ?> root) {
        Text text = new Text();
        new Dump(SETTINGS).dumpNode(node(root), text);
        return text.toString();
    }

    private static org.snakeyaml.engine.v2.nodes.Node node(Object value) {
        if (value instanceof Entry entry) {
            return node(entry.isMap() ? entry.map() : entry.isList() ? entry.list() : entry.typed());
        }
        if (value instanceof Map<?, ?> map) {
            List<NodeTuple> pairs = map.entrySet().stream()
                    .map(pair -> new NodeTuple(node(pair.getKey()), node(pair.getValue())))
                    .toList();
            return new MappingNode(
                    Tag.MAP, pairs, style(pairs.stream().allMatch(pair -> pair.getValueNode() instanceof ScalarNode)));
        }
        if (value instanceof List<?> list) {
            var items = list.stream().map(YamlWriter::node).toList();
            return new SequenceNode(Tag.SEQ, items, style(items.stream().allMatch(ScalarNode.class::isInstance)));
        }
        // With the tag that a reader would give it, the emitter quotes a text only where the syntax needs that.
        String text = value.toString();
        return new ScalarNode(SETTINGS.getSchema().getScalarResolver().resolve(text, true), text, ScalarStyle.PLAIN);
    }

    private static FlowStyle style(boolean flat) {
        return flat ? FlowStyle.FLOW : FlowStyle.BLOCK;
    }
}
