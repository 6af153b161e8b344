package io.d3j.release;

import static io.d3j.D3.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.axis.Axis;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.stream.XMLInputFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.validation.SchemaFactory;
import javax.xml.xpath.XPathFactory;

/** Makes and drops documents as a server would. {@link HostTest} runs it in a JVM of its own. */
final class LongRun {
  private static final int WARM_UP = 5_000;
  private static final int DOCUMENTS = 100_000;
  // Less than the smallest object for each document.
  private static final long MOST_GROWTH = 8L * DOCUMENTS;

  private LongRun() {}

  public static void main(String[] args) throws Exception {
    var properties = new HashMap<>(System.getProperties());
    Set<Thread> threads = Thread.getAllStackTraces().keySet();
    var axis = axisLeft(scaleLinear()).ticks(2);
    range(WARM_UP).forEach(i -> draw(i, axis));
    long before = usedHeap();
    for (int i = 0; i < DOCUMENTS; i++) {
      draw(WARM_UP + i, axis);
    }
    long growth = usedHeap() - before;
    assertThat(growth).isLessThan(MOST_GROWTH);
    assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(threads);
    assertThat(new HashMap<>(System.getProperties())).isEqualTo(properties);
    assertJaxpIsTheJdks();
    System.out.println(DOCUMENTS + " documents; the heap grew by " + growth + " bytes");
  }

  // Every name differs from those before it, so that a cache of names or selectors would show.
  private static void draw(int i, Axis<?> sharedAxis) {
    var svg =
        switch (i % 50) {
          case 0 -> select(parseXml("<svg xmlns='http://www.w3.org/2000/svg'/>")).select("svg");
          case 1 -> select(parseHtml("<svg a" + i + "></svg>")).select("svg");
          default -> create("svg");
        };
    var bars =
        svg.selectAll(".bar" + i)
            .data(List.of(i, -i), d -> d)
            .join("shape" + i)
            .attr("data-" + i, d -> format("." + i % 9 + "f").apply(d))
            .style("--p" + i, i)
            .on("click.n" + i, event -> svg.remove());
    if (i % 4 == 0) {
      bars.transition("t" + i).attr("x", 9).style("fill", "red").remove();
      svg.scheduler().advance(20);
    }
    if (i % 50 == 2) {
      svg.append("g")
          .call(sharedAxis)
          .append("text")
          .style("font-family", "f" + i)
          .text(i)
          .getBBox();
    }
    assertThat(svg.toSvg().contains("shape" + i)).isTrue();
  }

  private static long usedHeap() {
    System.gc();
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static void assertJaxpIsTheJdks() throws Exception {
    var builders = DocumentBuilderFactory.newInstance();
    builders.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    List<Object> factories =
        List.of(
            builders,
            SAXParserFactory.newInstance(),
            XMLInputFactory.newFactory(),
            TransformerFactory.newInstance(),
            XPathFactory.newInstance(),
            DatatypeFactory.newInstance(),
            SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI));
    assertThat(factories).allMatch(f -> "java.xml".equals(f.getClass().getModule().getName()));
  }
}
