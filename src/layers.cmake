# The folders of src/, one row a line. A folder may include only from the rows above its own.
set(RASTERSCOPE_LAYERS
    "input embedded"
    "geometry"
    "framebuffer"
    "trace"
    "raster fill transform"
    "clip curve surface glyph hardware"
    "catalog"
    "scene"
    "io"
    "problem"
    "check"
    "lab platform"
    "editor figure"
    "gpu"
    "ui"
    "cli")
