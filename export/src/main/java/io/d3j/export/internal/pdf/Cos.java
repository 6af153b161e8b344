package io.d3j.export.internal.pdf;

import io.d3j.export.internal.scene.Blend;
import io.d3j.export.internal.scene.Ink;
import io.d3j.export.internal.scene.Ink.Gradient;
import io.d3j.export.internal.scene.Ink.Solid;
import io.d3j.export.internal.scene.Ink.Stop;
import io.d3j.path.internal.Affine;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSStream;

/** Builds the PDF objects that drawings refer to. */
final class Cos {
  private Cos() {}

  static COSArray numbers(double... values) {
    var array = new COSArray();
    for (double value : values) {
      array.add(new COSFloat((float) value));
    }
    return array;
  }

  static COSArray matrix(Affine m) {
    return numbers(m.a(), m.b(), m.c(), m.d(), m.e(), m.f());
  }

  static COSArray box(Rectangle2D box) {
    return numbers(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
  }

  static double[] channels(Solid color) {
    return new double[] {
      (color.rgb() >> 16) / 255.0, (color.rgb() >> 8 & 255) / 255.0, (color.rgb() & 255) / 255.0
    };
  }

  static COSDictionary transparencyGroup() {
    var group = new COSDictionary();
    group.setName("S", "Transparency");
    group.setName("CS", "DeviceRGB");
    group.setBoolean("I", true);
    return group;
  }

  static COSDictionary state(double opacity, Blend blend) {
    var state = new COSDictionary();
    state.setFloat("ca", (float) opacity);
    state.setFloat("CA", (float) opacity);
    state.setName("BM", blend.pdfName);
    return state;
  }

  static COSDictionary maskedState(COSStream luminance) {
    var mask = new COSDictionary();
    mask.setName("S", "Luminosity");
    mask.setItem("G", luminance);
    var state = new COSDictionary();
    state.setItem("SMask", mask);
    return state;
  }

  /** Returns a gradient's colours, without their opacity, as a shading. */
  static COSDictionary shading(Gradient gradient) {
    Ink.End from = gradient.from();
    Ink.End to = gradient.to();
    var shading = new COSDictionary();
    shading.setInt("ShadingType", gradient.radial() ? 3 : 2);
    shading.setName("ColorSpace", "DeviceRGB");
    shading.setItem(
        "Coords",
        gradient.radial()
            ? numbers(from.x(), from.y(), from.radius(), to.x(), to.y(), to.radius())
            : numbers(from.x(), from.y(), to.x(), to.y()));
    shading.setItem("Extend", new COSArray(List.of(COSBoolean.TRUE, COSBoolean.TRUE)));
    shading.setItem("Function", ramp(gradient.stops()));
    return shading;
  }

  private static COSDictionary ramp(List<Stop> stops) {
    var pieces = new COSArray();
    var bounds = new COSArray();
    var encode = new COSArray();
    for (int i = 1; i < stops.size(); i++) {
      // A step at either end keeps a sliver, since its colour pads all that lies beyond.
      if (stops.get(i).offset() > stops.get(i - 1).offset() || i == 1 || i == stops.size() - 1) {
        COSDictionary piece = function(2);
        piece.setInt("N", 1);
        piece.setItem("C0", numbers(channels(stops.get(i - 1).color())));
        piece.setItem("C1", numbers(channels(stops.get(i).color())));
        if (i > 1) {
          bounds.addAll(numbers(Math.max(1e-4, Math.min(stops.get(i - 1).offset(), 1 - 1e-4))));
        }
        pieces.add(piece);
        encode.addAll(numbers(0, 1));
      }
    }
    COSDictionary ramp = function(3);
    ramp.setItem("Functions", pieces);
    ramp.setItem("Bounds", bounds);
    ramp.setItem("Encode", encode);
    return ramp;
  }

  private static COSDictionary function(int type) {
    var function = new COSDictionary();
    function.setInt("FunctionType", type);
    function.setItem("Domain", numbers(0, 1));
    return function;
  }
}
