package org.npairs.io.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.npairs.Graph;
import org.npairs.io.draft.DeclaredNodes;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.draft.VertexLabels;
import org.npairs.io.draft.WeightAttribute;
import org.npairs.io.spi.Refusal;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.LineReader;
import org.npairs.io.text.PeekedLines;

/** Reads GraphML as a stream. Nested graphs are flattened. No DTD is read, so no entity is fetched or expanded. */
public final class GraphmlParser extends Parser {

    private static final String JAXP = "http://www.oracle.com/xml/jaxp/properties/";

    private final DeclaredNodes nodes;
    private final WeightAttribute weight;
    private final BoundedReader characters;
    private final XMLStreamReader xml;
    private final Map<String, String> keyNames = new HashMap<>();
    private final Map<String, String> edgeDefaults = new LinkedHashMap<>();
    private @Nullable String ownNamespace;
    private int depth;

    public GraphmlParser(PeekedLines lines, GraphDraft draft) throws Refusal {
        super(lines, draft, CurrentRow.BLANKS);
        nodes = new DeclaredNodes(input, draft, new VertexLabels(input, false));
        weight = new WeightAttribute(input);
        characters = new BoundedReader(new InputStreamReader(lines.rest(), UTF_8.newDecoder()));
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // From Java 24 on, these limits would stop a large file at its 100,000th &amp;.
        factory.setProperty(JAXP + "maxGeneralEntitySizeLimit", 0);
        factory.setProperty(JAXP + "totalEntitySizeLimit", 0);
        try {
            xml = factory.createXMLStreamReader(characters);
        } catch (XMLStreamException e) {
            throw explain(e);
        }
    }

    @Override
    public Graph read() throws Refusal {
        try {
            if (!nextChild() || !xml.getLocalName().equals("graphml")) {
                throw error("This XML file is not GraphML.", "Export the graph as GraphML or as a CSV edge list.");
            }
            ownNamespace = xml.getNamespaceURI();
            readRoot();
            while (xml.hasNext()) {
                next();
            }
        } catch (XMLStreamException e) {
            throw explain(e);
        }
        weight.finish(draft);
        return nodes.finish(draft);
    }

    private void readRoot() throws XMLStreamException, Refusal {
        int graphs = 0;
        while (nextChild()) {
            switch (element()) {
                case "key" -> readKey();
                case "graph" -> {
                    if (++graphs > 1) {
                        throw error("The file holds a second graph.", "Put each graph in a file of its own.");
                    }
                    readGraph();
                }
                default -> readText();
            }
        }
        if (graphs == 0) {
            throw error("The file has no <graph>.", "Export it again.");
        }
    }

    private void readKey() throws XMLStreamException, Refusal {
        String id = String.valueOf(attribute("id"));
        String name = Objects.requireNonNullElse(attribute("attr.name"), id);
        String domain = Objects.requireNonNullElse(attribute("for"), "all");
        keyNames.put(id, name);
        while (nextChild()) {
            boolean isDefault = xml.getLocalName().equals("default");
            String text = readText();
            if (isDefault && (domain.equals("edge") || domain.equals("all"))) {
                edgeDefaults.put(name, text);
            }
        }
    }

    private void readGraph() throws XMLStreamException, Refusal {
        boolean directedByDefault = "directed".equals(attribute("edgedefault"));
        while (nextChild()) {
            long line = line();
            switch (element()) {
                case "node" -> {
                    String id = attribute("id");
                    Map<String, String> data = readData(new HashMap<>());
                    nodes.declare(id, data.getOrDefault("label", data.get("name")), line);
                }
                case "edge" -> {
                    int u = nodes.vertex(attribute("source"), "edge's source", line);
                    int v = nodes.vertex(attribute("target"), "edge's target", line);
                    String own = attribute("directed");
                    boolean directed = own == null ? directedByDefault : own.equals("true") || own.equals("1");
                    draft.link(u, v, weight.of(readData(new LinkedHashMap<>(edgeDefaults)), line), directed);
                }
                case "hyperedge" -> throw error("Hyperedges are not read.", "Replace each by edges between its nodes.");
                default -> readText();
            }
        }
    }

    private Map<String, String> readData(Map<String, String> data) throws XMLStreamException, Refusal {
        while (nextChild()) {
            switch (element()) {
                case "graph" -> readGraph();
                case "data" -> {
                    String key = String.valueOf(attribute("key"));
                    data.put(keyNames.getOrDefault(key, key), readText());
                }
                default -> readText();
            }
        }
        return data;
    }

    /** Reads to the end of the current element and returns its own text, without that of its children. */
    private String readText() throws XMLStreamException, Refusal {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            if (next() == XMLStreamConstants.CHARACTERS && depth == own && text.length() < LineReader.MAX_LINE_BYTES) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
        return text.toString();
    }

    /** Moves to the next child of the current element, or to its end and returns false. */
    private boolean nextChild() throws XMLStreamException, Refusal {
        int event = next();
        while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
            event = next();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    private int next() throws XMLStreamException, Refusal {
        characters.sinceLastEvent = 0;
        int event = xml.next();
        if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.START_ELEMENT && ++depth > GmlParser.MAX_DEPTH) {
            throw error("Elements are nested more than " + GmlParser.MAX_DEPTH + " deep.", "Flatten the graph.");
        } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
            throw error("Entities are not expanded.", "Write the text out in place of the entity.");
        }
        return event;
    }

    private @Nullable String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name) && !isForeign(xml.getAttributeNamespace(i))) {
                return xml.getAttributeValue(i);
            }
        }
        return null;
    }

    /** Returns the name of the current element, or an empty one if it extends GraphML. */
    private String element() {
        return isForeign(xml.getNamespaceURI()) ? "" : xml.getLocalName();
    }

    private boolean isForeign(@Nullable String namespace) {
        return namespace != null
                && !namespace.isEmpty()
                && !namespace.equals(ownNamespace)
                && !namespace.contains("graphdrawing.org");
    }

    private long line() {
        return Math.max(0, xml.getLocation().getLineNumber());
    }

    private Refusal error(String problem, String remedy) {
        return input.error(line(), problem, remedy);
    }

    private Refusal explain(XMLStreamException e) {
        if (e.getNestedException() instanceof Refusal explained) {
            return explained;
        }
        String message = String.valueOf(e.getMessage());
        String detail = message.substring(message.indexOf('\n') + 1).replaceFirst("^Message: ", "");
        return input.error(
                e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber()),
                "The XML is malformed or cut short: " + detail.replaceAll("\\p{Cc}", " "),
                "Export or fetch the file again.");
    }

    /** Keeps the XML parser from gathering one endless tag or comment on the heap. */
    private final class BoundedReader extends FilterReader {
        private long sinceLastEvent;

        BoundedReader(Reader source) {
            super(source);
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            if (sinceLastEvent > LineReader.MAX_LINE_BYTES) {
                throw input.error(0, "A tag or comment is longer than 16 MiB.", "Check that it is closed.");
            }
            try {
                int count = in.read(into, offset, length);
                sinceLastEvent += count;
                return count;
            } catch (CharacterCodingException e) {
                throw input.misencoded(0);
            }
        }
    }
}
