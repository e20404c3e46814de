"""A second opinion on DXF files, from ezdxf.

    dxf.py write DIR          writes drawings of every kind of entity, in several versions
    dxf.py read OUT FILE...   writes OUT/NAME.tsv for each: a line of kind, layer and vertices per shape
"""
import math
import random
import sys
from pathlib import Path

import ezdxf
from ezdxf import recover
from ezdxf.math import Matrix44
from ezdxf.path import make_path
from ezdxf.render import MeshBuilder

SAG = 0.0005


def faces(entity):
    kind = entity.dxftype()
    if kind == "3DFACE":
        return [entity.wcs_vertices()]
    mesh = MeshBuilder.from_mesh(entity) if kind == "MESH" else MeshBuilder.from_polyface(entity)
    return [[mesh.vertices[corner] for corner in face] for face in mesh.faces]


def curve(entity, sag):
    kind = entity.dxftype()
    if kind == "POINT":
        return [entity.dxf.location]
    if kind == "LINE":
        return [entity.dxf.start, entity.dxf.end]
    if kind == "SPLINE":  # ezdxf probes each chord at its middle alone, so start from short ones
        return list(entity.flattening(sag, segments=32))
    if kind in ("ARC", "CIRCLE", "ELLIPSE"):
        return list(entity.flattening(sag))
    if kind == "POLYLINE":
        entity.vertices[:] = [vertex for vertex in entity.vertices if not vertex.dxf.flags & 16]
    if kind in ("LWPOLYLINE", "POLYLINE"):
        return list(make_path(entity).flattening(sag))
    return []


def shapes(entities, matrix, outer, sag):
    for entity in entities:
        kind = entity.dxftype()
        layer = outer if entity.dxf.layer == "0" else entity.dxf.layer
        if kind != "3DFACE" and entity.dxf.get("invisible", 0):  # of a 3DFACE, it is its edges
            continue
        if kind == "INSERT":
            for copy in entity.multi_insert() if entity.mcount > 1 else [entity]:
                yield from shapes(entity.block(), copy.matrix44() @ matrix, layer, sag)
        elif kind in ("3DFACE", "MESH") or kind == "POLYLINE" and entity.dxf.flags & (16 | 64):
            for face in faces(entity):
                yield "face", layer, list(matrix.transform_vertices(face))
        else:
            stretch = max(matrix.ux.magnitude, matrix.uy.magnitude)
            vertices = list(matrix.transform_vertices(curve(entity, sag / stretch)))
            if vertices:
                yield "line", layer, vertices


def read(file, out):
    try:
        doc = ezdxf.readfile(file)
    except ezdxf.DXFError:
        doc, _ = recover.readfile(file)
    with open(out / (Path(file).name + ".tsv"), "w", encoding="utf-8") as table:
        for kind, layer, vertices in shapes(doc.modelspace(), Matrix44(), "0", SAG):
            numbers = " ".join(repr(float(n)) for vertex in vertices for n in vertex.xyz)
            print(kind, ezdxf.decode_dxf_unicode(layer), numbers, sep="\t", file=table)


def draw(space, rng, modern, prefix):
    def spot(z=0):
        return rng.uniform(-40, 40), rng.uniform(-40, 40), rng.uniform(0, z)

    def on(name, tilted=True):
        normal = rng.choice([(0, 0, 1), (0, 0, -1), (0.6, 0, 0.8), (0, -0.28, -0.96)])
        return {"layer": prefix + name, **({"extrusion": normal} if tilted else {})}

    bent = [(*spot()[:2], rng.uniform(-0.5, 0.5)) for _ in range(4)]
    space.add_line(spot(5), spot(5))
    space.add_point(spot(5), dxfattribs=on("Höhe Бордюр", False))
    space.add_arc(spot(5), 9, rng.uniform(0, 360), rng.uniform(0, 360), dxfattribs=on("arc"))
    space.add_circle(spot(5), 4, dxfattribs=on("circle"))
    space.add_polyline2d(bent, format="xyb", close=True, dxfattribs={**on("2d"), "elevation": (0, 0, 3)})
    space.add_polyline3d([spot(5) for _ in range(4)], dxfattribs=on("3d", False))
    fitted = space.add_polyline2d([spot() for _ in range(7)], dxfattribs={**on("fit"), "flags": 4})
    for index, vertex in enumerate(fitted.vertices):
        vertex.dxf.flags = 16 if index < 3 else 8
    space.add_3dface([(0, 0, 1), (9, 0, 1), (9, 9, 4), (0, 9, 4)], dxfattribs=on("face", False))
    polyface = space.add_polyface(dxfattribs=on("polyface", False))
    polyface.append_faces([[spot(5) for _ in range(3)] for _ in range(2)])
    grid = space.add_polymesh((3, 4), dxfattribs=on("grid", False))
    for m in range(3):
        for n in range(4):
            grid.set_mesh_vertex((m, n), (5 * m, 7 * n, m + 2 * n))
    if not modern:
        return
    space.add_lwpolyline(bent, format="xyb", dxfattribs={**on("light"), "elevation": 2})
    space.add_ellipse(spot(5), (12, 5, 0), 0.4, 5, 2, dxfattribs={**on("ellipse"), "extrusion": (0, 0, -1)})
    space.add_ellipse(spot(5), (0, 8, 0), 0.7, 0, math.tau, dxfattribs=on("oval", False))
    for degree in (2, 3, 5):
        space.add_open_spline([spot(5) for _ in range(7)], degree, dxfattribs=on(f"spline{degree}", False))
    space.add_rational_spline([spot() for _ in range(5)], [1, 3, 0.4, 2, 1], dxfattribs=on("rational", False))
    through = space.add_spline([spot() for _ in range(5)], dxfattribs=on("through", False))
    through.dxf.start_tangent, through.dxf.end_tangent = (0, 1, 0), (0.6, -0.8, 0)
    with space.add_mesh(dxfattribs=on("mesh", False)).edit_data() as mesh:
        mesh.vertices = [spot(5) for _ in range(4)]
        mesh.faces = [[0, 1, 2], [0, 2, 3]]


def write(folder):
    for seed, version in enumerate(["R12", "R2000", "R2004", "R2007", "R2010", "R2013", "R2018"]):
        rng = random.Random(seed)
        doc = ezdxf.new(version)
        doc.encoding = rng.choice(["cp1252", "cp1251"])
        modern = version != "R12"
        draw(doc.modelspace(), rng, modern, "")
        draw(doc.blocks.new("inner", base_point=(3, -4, 1)), rng, modern, "inner ")
        outer = doc.blocks.new("outer", base_point=(-7, 2, 0))
        outer.add_blockref("inner", (20, 5, 2), {"xscale": -1.5, "yscale": 0.5, "zscale": 2, "rotation": 25})
        placing = {"layer": "placed", "rotation": rng.uniform(0, 360), "yscale": 2, "extrusion": (0, 0, -1)}
        doc.modelspace().add_blockref("outer", (300, 100, 10), placing)
        doc.blocks.new("bay").add_arc((1, 1), 3, 0, 100)
        bays = doc.modelspace().add_blockref("bay", (-90, 0), {"layer": "bays", "rotation": 30, "xscale": 2})
        bays.grid(size=(2, 3), spacing=(10, 15))
        doc.layout().add_line((0, 0), (999, 999))
        doc.saveas(folder / f"{version}.dxf")
        doc.saveas(folder / f"{version}-binary.dxf", fmt="bin")


if sys.argv[1] == "write":
    write(Path(sys.argv[2]))
else:
    for name in sys.argv[3:]:
        read(name, Path(sys.argv[2]))
