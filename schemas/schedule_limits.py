"""The largest schedule that is drawn or exported. docs/limits.md states every limit."""

import datetime

PERIODS = 10_000
SHIFTS = 2_000_000  # periods times the shifts of one period
TWO_STAGE_WORK = 25_000_000  # matchings drawn times patrols squared
SEED = 2**63 - 1
FIRST_START_DATE = datetime.date(1980, 1, 1)  # earlier UTC offsets can have seconds, which RFC 3339 lacks
LAST_START_DATE = datetime.date(2999, 12, 31)
DOCUMENT_SHIFTS = 50_000  # in one workbook or calendar
WORKBOOK_TARGETS = 16_000  # a sheet has 16,384 columns
