"""Contacts by exact face distances and intersections in Open CASCADE: the peer of scripts/bench/assembly.mjs.

usage: python assembly-occt.py FILE TOLERANCE    (needs cadquery-ocp)
Prints the solids' centroids, each pair of them within the tolerance with its opposed shared area, and CPU seconds.
"""

import itertools
import json
import sys
import time

from OCP.Bnd import Bnd_Box
from OCP.BRep import BRep_Tool
from OCP.BRepAlgoAPI import BRepAlgoAPI_Common
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepExtrema import BRepExtrema_DistShapeShape
from OCP.BRepGProp import BRepGProp, BRepGProp_Face
from OCP.gp import gp_Pnt, gp_Vec
from OCP.GProp import GProp_GProps
from OCP.Message import Message
from OCP.ShapeAnalysis import ShapeAnalysis_Surface
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDocStd import TDocStd_Document
from OCP.TopAbs import TopAbs_FACE, TopAbs_SOLID, TopAbs_VERTEX
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import TopoDS
from OCP.XCAFDoc import XCAFDoc_DocumentTool


def inside(shape, kind):
    explorer = TopExp_Explorer(shape, kind)
    while explorer.More():
        yield explorer.Current()
        explorer.Next()


def box_of(shape, tolerance):
    box = Bnd_Box()
    BRepBndLib.AddOptimal_s(shape, box, False, False)
    box.Enlarge(tolerance)
    return box


def normal_at(face, point):
    uv = ShapeAnalysis_Surface(BRep_Tool.Surface_s(face)).ValueOfUV(point, 1e-6)
    normal = gp_Vec()
    BRepGProp_Face(face).Normal(uv.X(), uv.Y(), gp_Pnt(), normal)
    return normal


def opposed_area(a, b, tolerance):
    common = BRepAlgoAPI_Common(a, b)
    common.SetFuzzyValue(tolerance)
    common.SetNonDestructive(True)
    common.Build()
    area = 0
    for piece in inside(common.Shape(), TopAbs_FACE) if common.IsDone() else []:
        corners = [BRep_Tool.Pnt_s(TopoDS.Vertex(vertex)) for vertex in inside(piece, TopAbs_VERTEX)]
        if sum(normal_at(a, corner).Dot(normal_at(b, corner)) for corner in corners) < 0:
            properties = GProp_GProps()
            BRepGProp.SurfaceProperties_s(piece, properties)
            area += properties.Mass()
    return area


def centroid_of(solid):
    properties = GProp_GProps()
    BRepGProp.VolumeProperties_s(solid, properties)
    return properties.CentreOfMass().Coord()


def main(file, tolerance):
    Message.DefaultMessenger_s().ChangePrinters().Clear()
    start = time.process_time()
    document = TDocStd_Document(TCollection_ExtendedString("XmlOcaf"))
    STEPCAFControl_Reader().Perform(file, document)
    shapes = XCAFDoc_DocumentTool.ShapeTool_s(document.Main())
    shapes.UpdateAssemblies()
    solids = list(inside(shapes.GetOneShape(), TopAbs_SOLID))
    read = time.process_time()
    boxes = [box_of(solid, tolerance) for solid in solids]
    faces = [[(TopoDS.Face(f), box_of(f, tolerance)) for f in inside(solid, TopAbs_FACE)] for solid in solids]
    pairs = []
    for i, j in itertools.combinations(range(len(solids)), 2):
        if boxes[i].IsOut(boxes[j]):
            continue
        near = [(a, b) for a, around_a in faces[i] for b, around_b in faces[j] if not around_a.IsOut(around_b)]
        distances = [(a, b, BRepExtrema_DistShapeShape(a, b)) for a, b in near]
        touching = [(a, b) for a, b, distance in distances if distance.IsDone() and distance.Value() <= tolerance]
        if touching:
            pairs.append({"a": i, "b": j, "area": sum(opposed_area(a, b, tolerance) for a, b in touching)})
    seconds = {"read": read - start, "contacts": time.process_time() - read}
    print(json.dumps({"centroids": [centroid_of(solid) for solid in solids], "pairs": pairs, "seconds": seconds}))


main(sys.argv[1], float(sys.argv[2]))
