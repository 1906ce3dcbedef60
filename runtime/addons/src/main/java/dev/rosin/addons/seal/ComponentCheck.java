package dev.rosin.addons.seal;

import dev.rosin.api.Looper;
import dev.rosin.api.ModuleType;
import java.io.ByteArrayInputStream;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Checks a component's description. Declarative Services would create any class that one names, call any of its
 * methods, and hand it any service, all with no bytecode to show for it.
 */
final class ComponentCheck {
    /** The elements that only publish a module type, with their attributes. */
    private static final Map<String, Set<String>> PLAIN = Map.of(
            "component", Set.of("name", "immediate"),
            "service", Set.of(),
            "provide", Set.of("interface"),
            "implementation", Set.of("class"));

    private static final Set<String> TYPES = Set.of(ModuleType.class.getName(), Looper.class.getName());

    private ComponentCheck() {}

    /** {@code own} has the jar's classes, with slashes. {@code found} hears of each way out. */
    static void read(String file, byte[] content, Set<String> own, Consumer<String> found) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        Consumer<String> has = what -> found.accept("its file " + file + " has " + what);
        try {
            for (XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(content));
                    xml.hasNext(); ) {
                int event = xml.next();
                if (event == XMLStreamConstants.DTD) {
                    has.accept("a DOCTYPE");
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    element(xml, own, has);
                }
            }
        } catch (XMLStreamException e) {
            has.accept("text that is not XML");
        }
    }

    private static void element(XMLStreamReader xml, Set<String> own, Consumer<String> has) {
        Set<String> attributes = PLAIN.get(xml.getLocalName());
        if (attributes == null) {
            has.accept("the element " + xml.getLocalName());
            return;
        }
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String name = xml.getAttributeLocalName(i);
            String value = xml.getAttributeValue(i);
            if (!attributes.contains(name)
                    || (name.equals("class") && !own.contains(value.replace('.', '/')))
                    || (name.equals("interface") && !TYPES.contains(value))) {
                has.accept(name + "=" + value);
            }
        }
    }
}
