package dev.taut.exchange.xmi;

import dev.taut.exchange.ExchangeError;
import dev.taut.model.Statement;
import dev.taut.model.TautPackage;
import dev.taut.model.text.Printer;
import dev.taut.model.text.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;

/** Writes a problem as XMI that plain EMF can load, given the Ecore model. */
public final class XmiExport {
  /** EMF tools look for the model under this name, beside the XMI file, unless they know it. */
  public static final String ECORE_FILE = "taut.ecore";

  private static final Pattern NOT_XML =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\x{FFFE}\\x{FFFF}\\p{Cs}]");

  private XmiExport() {}

  /**
   * Returns the XMI of a text without syntax errors. Comments and layout are no part of the model.
   *
   * @throws ExchangeError if the text holds a character that XML cannot
   */
  public static String of(Source source) {
    for (Statement statement : source.problem().getStatements()) {
      if (NOT_XML.matcher(Printer.print(statement)).find()) {
        throw new ExchangeError(
            source.lines().lineOf(source.extentOf(statement).start()),
            "A text here holds a control character, which XML cannot. Remove it.");
      }
    }
    XMIResourceImpl resource = new XMIResourceImpl();
    resource.setEncoding("UTF-8");
    resource.getContents().add(EcoreUtil.copy(source.problem()));
    StringWriter xmi = new StringWriter();
    try {
      resource.save(xmi, Map.of(Resource.OPTION_LINE_DELIMITER, "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return withSchemaLocation(xmi.toString());
  }

  /** Returns the text of the Ecore model. */
  public static String ecore() {
    try (InputStream in = TautPackage.class.getResourceAsStream("/model/" + ECORE_FILE)) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** EMF's own option leaves the location out for a model that is compiled in. */
  private static String withSchemaLocation(String xmi) {
    String namespace = "xmlns:" + TautPackage.eNS_PREFIX + "=\"" + TautPackage.eNS_URI + "\"";
    String location = "\n    xsi:schemaLocation=\"" + TautPackage.eNS_URI + " " + ECORE_FILE + "\"";
    return xmi.contains("xmlns:xsi=")
        ? xmi.replaceFirst(Pattern.quote(namespace), namespace + location)
        : xmi;
  }
}
