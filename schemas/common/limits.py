"""The most that Ronda accepts or lists. docs/limits.md states each."""

import datetime

MIB = 2**20

# Requests
GAME_BYTES = 256 * MIB
REGION_BYTES = 128 * MIB
EVALUATION_BYTES = 64 * MIB
OTHER_BYTES = MIB
UPLOAD_BYTES = 500 * MIB
UPLOADS_AT_ONCE = 24  # in one API process
# Parsed, `{},` takes over twenty times its three bytes, so a body's size alone would not bound memory.
CONTAINERS = 4_000_000
VALUES = 16_000_000
NESTING = 32
REQUEST_LINE_BYTES = 8190  # and of each header
HEADERS = 100
IDEMPOTENCY_KEY_LENGTH = 255
CALLBACK_URL_LENGTH = 2_000
ID_LENGTH = 200
NAME_LENGTH = 1_000
DIRECTIONS_LENGTH = 300
PAGE_ITEMS = 200

# Games and regions
PRECINCTS = 50_000
PAIRINGS = 200_000
TARGETS = 200_000
SLOTS = 400_000
ATTACKERS = 100
PAYOFFS = 2_000_000  # slots times attacker types
PAIR_SLOTS = 5_000_000  # over all pairings, the slots that each could guard
SHIFTS = 100
RULES = 10_000
REQUIRE_RULES_PER_PAIRING = 16  # meeting them is a hitting-set problem, exponential in their number
MAGNITUDE = 1e100  # of a payoff, so that sums and products stay finite
TIME_LIMIT_SECONDS = 86_400
D2_STRATEGIES = 50_000
D2_COEFFICIENTS = 10_000_000  # strategies times slots times attacker types
CRIMES = 100
ORIGINS = 100  # of one crime
AMOUNT = 1e50  # of a gain or a cost, so that flow times it is a legal payoff
ROAD_VERTICES = 2_000_000
AREA_VERTICES = 100_000
VISIBILITY_KM = 500
LAYER_PLACES = 20_000  # of one kind, in a layer or a proposal
PROPOSAL_LAYERS = 20
PROPOSED_PRECINCTS = 2_000
TRIPS = 100_000  # posts of all pairs, each counted once for each pair
TRAVEL_KM = 20_000
GROUP_WORDS = 100

# Schedules
PERIODS = 10_000
SCHEDULE_SHIFTS = 2_000_000  # periods times the shifts of one period
SHIFT_SPREAD = 6
TWO_STAGE_WORK = 25_000_000  # matchings drawn times patrols squared
SEED = 2**63 - 1
FIRST_START_DATE = datetime.date(1980, 1, 1)  # earlier UTC offsets can have seconds, which RFC 3339 lacks
LAST_START_DATE = datetime.date(2999, 12, 31)
DOCUMENT_SHIFTS = 50_000  # in one workbook or calendar
PDF_SHIFTS = 5_000  # a precinct that has none counts as one, for its sheet
WORKBOOK_TARGETS = 16_000  # a sheet has 16,384 columns

# Sectors
SECTOR_ID_LENGTH = 64
NOTICE_DAYS = 3_660
DRAFT_NIGHTS = 3_700
DRAFT_SHIFTS = 250_000
CLOSURES = 2_000  # of one sector, until they are lifted
HAND_CHANGES = 10_000  # shifts cancelled, shifts moved, and shifts added, in one draft
PLAN_PERIODS = 366
REPORTS = 100_000  # in one request
REPORTS_BYTES = 64 * MIB
DIFFERING_REPORTS = 20  # of one shift, until somebody says which is right
REPORT_HOURS = 25  # the longest shift, when the clocks go back
FINDINGS = 1_000_000  # of one crime on one shift
PATROL_LOGS = 20  # in one estimate

# People
PERSON_NAME_LENGTH = 100
KEY_SECTORS = 200
INVITATIONS = 2_000  # that wait
INVITATION_HOURS = 720
CONTACTS = 2_000  # of one sector
ADDRESS_LENGTH = 254

# Files
ROWS = 2_000_000
COLUMNS = 1_000
MERGES = 500_000  # in an xlsx sheet
LINE_CHARACTERS = MIB
FEATURE_CHARACTERS = 8 * MIB  # of one GeoJSON feature in an upload
XLSX_UNPACKED_BYTES = 2048 * MIB
XLSX_TEXT_BYTES = 256 * MIB  # the shared strings, which are held in memory
XLSX_PART_BYTES = 16 * MIB  # styles and the like, which are parsed whole
XLSX_ROW_BYTES = 4 * MIB
UNPACKED_BYTES = 1024 * MIB  # of a zip or gzip file, with the archives inside it
ARCHIVE_FILES = 10_000
ARCHIVE_DEPTH = 2
WHOLE_FILE_BYTES = 128 * MIB  # of a format that its library parses whole
SANDBOXED_FILES = 10  # in one upload, since each starts a process
SANDBOX_BYTES = 4096 * MIB
SANDBOX_SECONDS = 100
KML_FOLDERS = 500
CRIME_LABELS = 5_000
ROSTER_JSON_BYTES = 64 * MIB
XLSX_BLANKS = 2_000_000  # XML elements before a sheet's last value, beyond so many for each value
XLSX_ELEMENTS_PER_VALUE = 20
UPLOAD_SECONDS = 900
ROSTER_BYTES = 128 * MIB
ROSTER_UNPACKED_BYTES = 384 * MIB
ROSTER_SECONDS = 120
REPORTS_UNPACKED_BYTES = 128 * MIB
REPORTS_SECONDS = 40

# Estimates and sensitivities
INCIDENT_SETS = 1_000
INCIDENTS = 5_000_000  # in one estimate
CLUSTERS = 100
RATIONALITY = 1e300  # of an evaluation too
LEGS = 5_000_000  # over all crimes, targets times (origins + clusters)
VARIANTS = 2_500
VARIANT_SLOTS = 5_000_000

# Evaluations and what-ifs
ROSTER_PERIODS = 10_000
ROSTER_SHIFTS = 250_000
PATIENCE_NIGHTS = 366
WHAT_IF_POINTS = 100

# What is cut short
FAULTS = 1_000  # listed in one answer
DRAFT_WARNINGS = 500  # of one kind
SETUP_DIFFERENCES = 200  # in one change
VIOLATIONS_LISTED = 1_000
SKIPPED_LISTED = 10_000
MAP_POINTS = 100_000
LEGS_LISTED = 5_000  # for one crime, on each side of the border
LABEL_LENGTH = 200
SHEETS = 100
LIMITING_POSTS = 20
SETS_COMPARED = 24  # with a new one, for arrests that are in both
