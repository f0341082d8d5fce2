package dev.taut.report.chart;

import java.awt.geom.Rectangle2D;
import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Draws a chart as an svg element, which a web page can hold as it is. */
public final class Svg {
  /** The text was laid out in a wide face, so it fits in whichever of these a reader has. */
  private static final String FACES = "DejaVu Sans, Verdana, sans-serif";

  private static final String FACE = "font-family";
  private static final String CLIP = "clip-path";
  private static final int DECIMALS = 2;

  private Svg() {}

  /**
   * Returns the element's markup.
   *
   * @param idPrefix keeps this chart's ids apart from those of others on its page
   */
  public static String of(JFreeChart chart, int width, int height, String idPrefix) {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setPrecision(DECIMALS);
      context.setIDGenerator(new PrefixedIds(idPrefix));
      SVGGraphics2D graphics = new SVGGraphics2D(context, false);
      chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
      Element root = graphics.getRoot();
      tidy(root);
      root.setAttribute(FACE, FACES);
      root.setAttribute("width", Integer.toString(width));
      root.setAttribute("height", Integer.toString(height));
      root.setAttribute("viewBox", "0 0 " + width + " " + height);
      return markupOf(root);
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IllegalStateException("Every Java can write XML", e);
    }
  }

  /** Leaves the font to the root, and drops Batik's empty definitions and unclipped clips. */
  private static void tidy(Element element) {
    element.removeAttribute(FACE);
    if (element.getAttribute(CLIP).equals("none")) {
      element.removeAttribute(CLIP);
    }
    Node next = element.getFirstChild();
    while (next != null) {
      Node child = next;
      next = child.getNextSibling();
      if (child.getNodeName().equals("defs") && !child.hasChildNodes()) {
        element.removeChild(child);
      } else if (child instanceof Element inner) {
        if (inner.getTagName().equals("defs")) {
          inner.removeAttribute("id");
        }
        tidy(inner);
      }
    }
  }

  private static String markupOf(Element root) throws TransformerException {
    Transformer copier = TransformerFactory.newDefaultInstance().newTransformer();
    copier.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
    StringWriter markup = new StringWriter();
    copier.transform(new DOMSource(root), new StreamResult(markup));
    return markup.toString();
  }

  @NonNullByDefault({})
  private static final class PrefixedIds extends SVGIDGenerator {
    private final String prefix;

    PrefixedIds(String prefix) {
      this.prefix = prefix;
    }

    @Override
    public String generateID(String kind) {
      return prefix + super.generateID(kind);
    }
  }
}
