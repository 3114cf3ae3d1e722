MARGIN_KM = 10
"""Nearer than this to a boundary, the outlines cannot say on which side a point is."""
HALF_CELL_KM = 80
"""No point is further than this from the nearest whole degrees of latitude and longitude."""
BLOCK = 5
"""The side, in degrees, of the blocks of cells that are judged together."""
HALF_BLOCK = BLOCK / 2
