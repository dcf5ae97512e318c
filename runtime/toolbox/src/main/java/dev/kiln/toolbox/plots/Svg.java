package dev.kiln.toolbox.plots;

import java.awt.Image;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;

/** A Java 2D pen that records SVG, with text as text and bitmaps embedded. */
final class Svg extends SVGGraphics2D {
  private Svg(SVGGeneratorContext context) {
    super(context, false);
  }

  static Svg blank() {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setImageHandler(new Embedder());
      return new Svg(context);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("The JDK has no XML parser.", e);
    }
  }

  /** Anchors text by its middle, so that it stays centred in a reader's different font. */
  @Override
  public void drawString(String text, float x, float y) {
    if (text.isEmpty()) {
      return;
    }
    float width = (float) getFont().getStringBounds(text, getFontRenderContext()).getWidth();
    super.drawString(text, x + width / 2, y);
  }

  void write(int width, int height, OutputStream out) throws IOException {
    Element root = getRoot();
    root.setAttribute("width", Integer.toString(width));
    root.setAttribute("height", Integer.toString(height));
    root.setAttribute("viewBox", "0 0 " + width + " " + height);
    root.setAttribute("text-anchor", "middle");
    root.setAttribute("font-family", "sans-serif");
    try {
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(root), new StreamResult(out));
    } catch (TransformerException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Keeps a heat map at a byte a pixel, which Batik's own encoder would widen to four. */
  private static final class Embedder extends ImageHandlerBase64Encoder {
    @Override
    public void handleHREF(Image image, Element element, SVGGeneratorContext context) {
      ByteArrayOutputStream png = new ByteArrayOutputStream();
      try {
        Pictures.writePng((RenderedImage) image, png);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      element.setAttributeNS(
          XLINK_NAMESPACE_URI,
          "xlink:href",
          "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray()));
      // Cells keep their sharp edges when the reader zooms in.
      element.setAttribute("image-rendering", "optimizeSpeed");
      element.setAttribute("style", "image-rendering:pixelated");
    }
  }
}
