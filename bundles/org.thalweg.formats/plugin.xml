<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>

  <extension point="org.thalweg.formats.importers">
    <importer id="curb-text" name="Curb text" class="org.thalweg.formats.curbtext.CurbTextImporter"
        extensions="txt" reads="streets" signature="(?im)^\s*CR\s+(Line|Arc)\s"
        description="Curbs as lines of text: CR Line and CR Arc."/>
    <importer id="dxf" name="DXF" class="org.thalweg.formats.dxf.DxfImporter"
        extensions="dxf" reads="streets,terrain" signature="(?im)^\s*0\s+SECTION\s+2\s|\AAutoCAD Binary DXF"
        description="Lines, curves, blocks, points and faces of a CAD drawing, as text or binary."/>
    <importer id="geojson" name="GeoJSON" class="org.thalweg.formats.geojson.GeoJsonImporter"
        extensions="geojson,json" reads="streets,terrain" signature="\A\s*\{\s*&quot;"
        description="Curbs, road polygons, centrelines, spot heights or contours."/>
    <importer id="landxml" name="LandXML" class="org.thalweg.formats.landxml.LandXmlImporter"
        extensions="xml,landxml" reads="streets,terrain" signature="(?i)&lt;(\w{1,20}:)?LandXML[\s&gt;]"
        description="Alignments as centrelines; TIN surfaces and points as terrain."/>
    <importer id="landxml-network" name="LandXML pipe network" class="org.thalweg.formats.landxml.PipeNetworkImporter"
        extensions="xml,landxml" reads="networks" signature="(?i)&lt;(\w{1,20}:)?LandXML[\s&gt;]"
        description="An existing network: its structures and pipes."/>
    <importer id="swmm" name="SWMM model" class="org.thalweg.formats.swmm.SwmmImporter"
        extensions="inp" reads="networks" signature="(?im)^[ \t]*\[(TITLE|OPTIONS|JUNCTIONS|CONDUITS)]"
        description="An existing network, with its steady flows."/>
    <importer id="network-tables" name="Manhole and pipe tables" class="org.thalweg.formats.network.NetworkTablesImporter"
        extensions="csv,xlsx,tsv,txt" reads="networks"
        description="An existing network, as two text tables or two sheets of a workbook."/>
    <importer id="points" name="Survey points" class="org.thalweg.formats.points.PointTableImporter"
        extensions="csv,xlsx,xyz,txt,tsv,pts" reads="terrain"
        signature="(?im)\APK[\s\S]*(\[Content_Types]|xl/)|\A(?!\s*+[&lt;{\[]|[\s\S]*(\x00|ncols|CR\s+(Line|Arc)|SECTION\s+2\s))[\s\S]*(northing|^[ \t]*+([^\s,;]{1,32}[\t ,;]++)?(-?\d[\d.]{0,24}+[\t ,;]++){2}-?\d)"
        description="A table of spot heights (PNEZD, PENZD, XYZ), as text or a workbook.">
      <setting id="columns" name="Columns" type="text"
          description="A letter for each column, such as PNEZD or ENZ, where no header or position shows them."/>
    </importer>
    <importer id="shapefile" name="Shapefile" class="org.thalweg.formats.shapefile.ShapefileImporter"
        extensions="shp,zip" reads="streets,terrain" signature="(?is)\A(\u270A|PK\x03\x04.{26,300}\.(shp|shx|dbf|prj|cpg))"
        description="Curbs, road polygons, centrelines, spot heights or contours. Each shapefile in a zip file is a layer.">
      <setting id="encoding" name="Encoding" type="text"
          description="The code page of the fields, such as UTF-8 or 1251, if the file names none or a wrong one."/>
    </importer>
    <importer id="geopackage" name="GeoPackage" class="org.thalweg.formats.geopackage.GeoPackageImporter"
        extensions="gpkg" reads="streets,terrain" signature="\ASQLite format 3"
        description="Layers of curbs, road polygons, centrelines, spot heights or contours."/>
    <importer id="geotiff" name="GeoTIFF" class="org.thalweg.formats.geotiff.GeoTiffImporter"
        extensions="tif,tiff" reads="terrain" signature="\A(II[*+]\x00|MM\x00[*+])" anySize="true"
        description="An elevation model of any size, of which only the site's window is read.">
      <setting id="band" name="Band" type="integer" min="1"
          description="The band that holds the heights, if the file has several or looks like a picture."/>
    </importer>
    <importer id="ascii-grid" name="ASCII grid" class="org.thalweg.formats.grid.AsciiGridImporter"
        extensions="asc" reads="terrain" signature="(?i)\A\s*n(cols|rows)\s"
        description="Ground levels on a regular grid, in Esri's text form."/>
  </extension>

  <extension point="org.thalweg.formats.exporters">
    <exporter id="csv" name="CSV tables" class="org.thalweg.formats.csv.CsvExporter" extensions="csv"
        description="Tables of manholes, pipes and intersections."/>
    <exporter id="landxml" name="LandXML pipe network" class="org.thalweg.formats.landxml.LandXmlExporter" extensions="xml"
        description="Structures and pipes in LandXML 1.2, for Civil 3D and others."/>
    <exporter id="swmm" name="SWMM model" class="org.thalweg.formats.swmm.SwmmExporter" extensions="inp"
        description="A model for SWMM 5, loaded with the design flows."/>
    <exporter id="xlsx" name="Workbook" class="org.thalweg.formats.xlsx.XlsxExporter" extensions="xlsx"
        description="The design sheet, the manhole schedule, the bill of quantities and the design basis."/>
    <exporter id="pdf" name="PDF sheets" class="org.thalweg.formats.pdf.PdfExporter" extensions="pdf"
        description="A key plan, plan and profile sheets at a true scale, and the design basis.">
      <setting id="paper" name="Paper" type="choice" default="auto" choices="auto,a3,a2,a1,ansi-b,ansi-d,arch-d"
          description="With auto it is A3, or ANSI B (11 by 17 inches) in US units."/>
      <setting id="scale" name="Scale, 1 to" type="integer" min="100" max="10000"
          description="Of plans and profiles. If not set: 1000, or 1200 in US units, and half that on A1 and D paper."/>
      <setting id="vertical-scale" name="Vertical scale, 1 to" type="integer" min="10" max="10000"
          description="If not set, a tenth of the scale's figure. A sheet whose levels do not fit takes a smaller scale."/>
      <setting id="project" name="Project" type="text" description="If not set, the site's name."/>
      <setting id="client" name="Client" type="text" description="Whom the plan is for."/>
      <setting id="firm" name="Prepared by" type="text" description="The name of your firm."/>
      <setting id="drawing-number" name="Drawing number" type="text" description="The same on every sheet."/>
      <setting id="revision" name="Revision" type="text" description="Such as B."/>
      <setting id="date" name="Date" type="text" description="The date of issue, as you write it."/>
      <setting id="status" name="Status" type="text" description="Such as For review."/>
      <setting id="designed-by" name="Designed by" type="text" description="A name, beside room to sign."/>
      <setting id="checked-by" name="Checked by" type="text" description="A name, beside room to sign."/>
      <setting id="approved-by" name="Approved by" type="text" description="A name, beside room to sign."/>
      <setting id="font" name="Further font" type="text" description="A TrueType file, for letters other than Latin, Greek, Cyrillic and Hebrew. If not set, this computer's fonts are searched."/>
    </exporter>
    <exporter id="svg" name="SVG drawing" class="org.thalweg.formats.svg.SvgExporter" extensions="svg"
        description="The plan on one sheet, to scale, with labels and a legend."/>
    <exporter id="dxf" name="DXF drawing" class="org.thalweg.formats.dxfout.DxfExporter" extensions="dxf"
        description="The plan for CAD, on layers and labelled, in the coordinates of the street drawing.">
      <setting id="scale" name="Scale, 1 to" type="integer" min="50" max="20000"
          description="The scale that labels and symbols are sized for. If unset, 1000, or 1200 in US units."/>
    </exporter>
    <exporter id="geojson" name="GeoJSON features" class="org.thalweg.formats.geojson.GeoJsonExporter"
        extensions="geojson,json" description="Manholes and pipes with their figures, for a GIS.">
      <setting id="degrees" name="Longitude and latitude" type="boolean" default="false"
          description="Writes degrees, as web maps need, in place of the site's own coordinates."/>
    </exporter>
  </extension>
</plugin>
