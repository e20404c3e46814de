package org.thalweg.formats.landxml;

import javax.xml.stream.XMLStreamException;
import org.thalweg.engineering.text.Sizes;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.text.Numbers;

/**
 * The units of a LandXML file that is written, with sizes in millimetres or inches.
 *
 * @param name the schema's for the unit of length
 */
record WrittenUnits(LengthUnit length, String name, boolean metric) {
  /** The site's own unit, or the nearest that LandXML has. */
  static WrittenUnits nearest(LengthUnit own) {
    return switch (own) {
      case MILLIMETRE -> new WrittenUnits(own, "millimeter", true);
      case CENTIMETRE -> new WrittenUnits(own, "centimeter", true);
      case KILOMETRE -> new WrittenUnits(own, "kilometer", true);
      case US_SURVEY_FOOT -> new WrittenUnits(own, "USSurveyFoot", false);
      case INCH -> new WrittenUnits(own, "inch", false);
      case FOOT, YARD -> new WrittenUnits(LengthUnit.FOOT, "foot", false);
      default -> new WrittenUnits(LengthUnit.METRE, "meter", true);
    };
  }

  String length(double metres) {
    return Numbers.brief(metres / length.metres(), length == LengthUnit.KILOMETRE ? 9 : 6);
  }

  String diameter(double metres) {
    return Numbers.brief(metres / (metric ? LengthUnit.MILLIMETRE : LengthUnit.INCH).metres(), 4);
  }

  String flow(double cubicMetresASecond) {
    return Numbers.brief(cubicMetresASecond / (metric ? 1 : Sizes.CUBIC_FOOT), 10);
  }

  void write(IndentedXml xml) throws XMLStreamException {
    xml.open("Units");
    xml.empty(
        metric ? "Metric" : "Imperial",
        "areaUnit",
        metric ? "squareMeter" : "squareFoot",
        "linearUnit",
        name,
        "volumeUnit",
        metric ? "cubicMeter" : "cubicYard",
        "temperatureUnit",
        metric ? "celsius" : "fahrenheit",
        "pressureUnit",
        metric ? "milliBars" : "inchHG",
        "diameterUnit",
        metric ? "millimeter" : "inch",
        "flowUnit",
        metric ? "cubicMeterSecond" : "cubicFeetSecond");
    xml.close();
  }
}
