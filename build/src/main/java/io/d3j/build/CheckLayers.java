package io.d3j.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Fails the build when a module depends on one that the root POM lists after it. */
public final class CheckLayers {
  private static final String OWN_DEPENDENCIES =
      "/project/dependencies/dependency[groupId='io.d3j']";
  private static final List<String> BUILD_ONLY = List.of("d3j-build", "d3j-conformance");

  private CheckLayers() {}

  /** Checks the checkout whose root is the only argument. */
  public static void main(String[] args) {
    List<String> faults = faults(Path.of(args[0]));
    if (!faults.isEmpty()) {
      throw new IllegalStateException(String.join("\n", faults));
    }
  }

  static List<String> faults(Path root) {
    List<String> earlier = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (String module : texts(root.resolve("pom.xml"), "/project/modules/module")) {
      Path pom = root.resolve(module).resolve("pom.xml");
      for (String used : texts(pom, OWN_DEPENDENCIES + "/artifactId")) {
        if (!earlier.contains(used)) {
          faults.add(module + " depends on " + used + ", which pom.xml does not list before it");
        }
      }
      for (String used :
          texts(pom, OWN_DEPENDENCIES + "[not(scope='test' or scope='provided')]/artifactId")) {
        if (BUILD_ONLY.contains(used)) {
          faults.add(
              module + " needs the unpublished " + used + " at run time: give it test scope");
        }
      }
      earlier.addAll(texts(pom, "/project/artifactId"));
    }
    return faults;
  }

  private static List<String> texts(Path pom, String query) {
    try {
      var document =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(pom.toFile());
      var nodes =
          (NodeList)
              XPathFactory.newDefaultInstance()
                  .newXPath()
                  .evaluate(query, document, XPathConstants.NODESET);
      List<String> texts = new ArrayList<>();
      for (int i = 0; i < nodes.getLength(); i++) {
        texts.add(nodes.item(i).getTextContent());
      }
      return texts;
    } catch (IOException
        | SAXException
        | ParserConfigurationException
        | XPathExpressionException e) {
      throw new IllegalStateException("Cannot read " + pom, e);
    }
  }
}
