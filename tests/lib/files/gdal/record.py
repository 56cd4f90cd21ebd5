"""Has GDAL write the files in tests/dummy/public/gdal from made-up places, and records how it reads them.

The tests need only the results. To write them again (Debian: gdal-bin):
python3 tests/lib/files/gdal/record.py
"""

import json
import os
import tempfile
import zipfile
from pathlib import Path

from osgeo import gdal, osr

gdal.UseExceptions()
HERE = Path(__file__).resolve().parent
os.chdir(HERE.parents[2] / "dummy/public/gdal")

# A place in each system. Old datums with regional shifts appear more than once.
PLACES = [
    (32618, -74, 40.7), (32756, 151.2, -33.9), (25832, 9.2, 48.8), (3857, 11.5, 48.1), (3035, 16.4, 48.2),
    (2263, -73.95, 40.79), (6539, -73.95, 40.79), (102718, -73.95, 40.79), (2229, -118.2, 34.1),
    (26931, -134.4, 58.3), (26729, -85.5, 32.6), (5070, -96, 38), (4267, -100, 40), (4267, -150, 61),
    (27700, -0.13, 51.5), (29903, -6.3, 53.3), (2157, -6.3, 53.3), (2154, 2.35, 48.85), (27572, 2.35, 48.85),
    (28992, 4.9, 52.4), (31370, 4.35, 50.85), (2169, 6.1, 49.6), (2056, 7.4, 46.9), (21781, 8.5, 47.4),
    (31467, 9.2, 48.8), (31287, 16.4, 48.2), (5514, 14.4, 50.1), (5513, 14.4, 50.1), (2180, 21, 52.2),
    (23700, 19, 47.5), (3844, 26.1, 44.4), (2100, 23.7, 38), (3003, 9.2, 45.5), (23030, -3.7, 40.4),
    (23032, 10, 56), (3763, -9.1, 38.7), (3006, 18.1, 59.3), (3067, 24.9, 60.2), (3301, 24.7, 59.4),
    (5179, 127, 37.5), (5186, 127, 37.5), (5174, 127, 37.5), (6677, 139.7, 35.7), (2451, 139.7, 35.7),
    (30169, 139.7, 35.7), (7855, 145, -37.8), (28356, 151.2, -33.9), (3577, 133, -25), (20255, 145, -37.8),
    (2193, 174.8, -41.3), (3994, 174.8, -41.3), (3413, -45, 72),
]


def system(code):
    reference = osr.SpatialReference()
    reference.SetFromUserInput(f"{'ESRI' if code > 32767 else 'EPSG'}:{code}")
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def position(code, *place):
    own, wgs84 = system(code), system(4326)
    at = [round(n, 3) for n in osr.CoordinateTransformation(wgs84, own).TransformPoint(*place)[:2]]
    degrees = [round(n, 8) for n in osr.CoordinateTransformation(own, wgs84).TransformPoint(*at)[:2]]
    return {"code": code, "at": at, "degrees": degrees, "prj": own.ExportToWkt(["FORMAT=WKT1_ESRI"])}


def ring(x, y, size):
    return [[x, y], [x + size, y], [x + size, y + size], [x, y + size], [x, y]]


def layer(*features):
    listed = [
        {"type": "Feature", "geometry": {"type": kind, "coordinates": coordinates}, "properties": properties}
        for kind, coordinates, properties in features
    ]
    return json.dumps({"type": "FeatureCollection", "features": listed})


def shapefile(name, source, code, encoding):
    with tempfile.TemporaryDirectory() as folder, zipfile.ZipFile(f"{name}.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        gdal.VectorTranslate(f"{folder}/{name}.shp", source, dstSRS=f"EPSG:{code}", layerCreationOptions=[f"ENCODING={encoding}"])
        for part in sorted(Path(folder).iterdir()):
            archive.write(part, part.name)
    return f"{name}.zip", read(f"/vsizip/{name}.zip")


def read(path):
    with tempfile.TemporaryDirectory() as folder:
        gdal.VectorTranslate(f"{folder}/read.json", path, format="GeoJSON", dstSRS="EPSG:4326", layerCreationOptions=["COORDINATE_PRECISION=8"])
        return json.loads(Path(f"{folder}/read.json").read_text())["features"]


lots = layer(
    ("Polygon", [ring(-74, 40.7, 0.01), ring(-73.998, 40.702, 0.002)], {"Name": "Café", "zip": "01001", "area": 1.25, "built": "1931-04-11"}),
    ("MultiPolygon", [[ring(-73.9, 40.7, 0.01)], [ring(-73.8, 40.7, 0.01)]], {"Name": "Isles", "zip": None, "area": None, "built": None}),
)
stops = layer(("Point", [127, 37.5], {"이름": "서울역", "n": 3}), ("Point", [127.1, 37.6], {"이름": "종로", "n": -4}))
paths = layer(("LineString", [[-0.13, 51.5], [-0.12, 51.51]], {"name": "Strand"}))
files = dict([shapefile("lots", lots, 2263, "UTF-8"), shapefile("stops", stops, 5174, "CP949"), shapefile("paths", paths, 27700, "CP1252")])

wells = layer(
    ("Point", [0, 0], {"name": "Alder", "lat": 48.125, "lon": 11.575, "fips": "01001", "drilled": "2020-01-31"}),
    ("Point", [0, 0], {"name": "Birch", "lat": 47.375, "lon": 8.541, "fips": "36061", "drilled": "1999-12-01"}),
)
Path("wells.xlsx").unlink(missing_ok=True)
gdal.VectorTranslate("wells.xlsx", wells)

lines = lambda items: ",\n".join(items)
(HERE / "answers.json").write_text(
    '{"positions": [\n' + lines(json.dumps(position(*place)) for place in PLACES) + '\n],\n"files": {\n'
    + lines(f'"{name}": {json.dumps(features, ensure_ascii=False)}' for name, features in files.items()) + "\n}}\n"
)
