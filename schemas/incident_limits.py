"""The largest arrest files, regions and estimates that are accepted. docs/limits.md states every limit."""

MIB = 2**20

UPLOAD_BYTES = 500 * MIB
ROWS = 2_000_000
COLUMNS = 1_000
LINE_CHARACTERS = MIB
FEATURE_CHARACTERS = 8 * MIB  # of one GeoJSON feature in an upload
XLSX_UNPACKED_BYTES = 2048 * MIB
XLSX_TEXT_BYTES = 256 * MIB  # the shared strings, which are held in memory
XLSX_PART_BYTES = 16 * MIB  # styles and the like, which are parsed whole
CRIME_LABELS = 5_000
LABEL_LENGTH = 200
SKIPPED_LISTED = 10_000
MAP_POINTS = 100_000

CRIMES = 100
ORIGINS = 100  # of one crime
ROAD_VERTICES = 2_000_000
AREA_VERTICES = 100_000
VISIBILITY_KM = 500
AMOUNT = 1e50  # of a gain or a cost, so that flow times it is a legal payoff

INCIDENT_SETS = 1_000
INCIDENTS = 5_000_000  # in one estimate
CLUSTERS = 100
RATIONALITY = 1e300
LEGS = 5_000_000  # over all crimes, targets times (origins + clusters)
LEGS_LISTED = 5_000  # for one crime, on each side of the border
VARIANTS = 2_500
VARIANT_SLOTS = 5_000_000
