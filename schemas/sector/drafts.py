"""Loads requests for drafts, and describes drafts and revisions."""

from marshmallow import fields

from schemas.common import limits
from schemas.common.base import (
    Identifier,
    Items,
    RequestSchema,
    ResponseSchema,
    Text,
    about,
    many,
)
from schemas.common.dates import CalendarDate
from schemas.common.listing import JobMadeSummarySchema, PageQuerySchema
from schemas.common.problem import NoticeSchema
from schemas.common.status import moment
from schemas.game.schema import pair_field
from schemas.schedule.schema import (
    SchedulePrecinctSchema,
    ScheduleTargetSchema,
)
from schemas.sector.models import (
    Addition,
    DraftRequest,
    Move,
    Publication,
    RevisionQuery,
)
from schemas.sector.schema import (
    ClosureRequestSchema,
    ClosureSchema,
    OrderedShiftSchema,
    PlanRequestSchema,
    revision_field,
)


class MoveSchema(RequestSchema):
    loads_into = Move

    shift_id = Identifier(required=True)
    target = Identifier(metadata=about("A post in one of the pair's precincts. By default the same."))
    date = CalendarDate(metadata=about("A date that has orders. By default the same."))


class AdditionSchema(RequestSchema):
    loads_into = Addition

    precincts = pair_field("One of the pairings of that night's game, in either order.")
    target = Identifier(required=True, metadata=about("A post in one of the pair's precincts."))
    date = CalendarDate(required=True, metadata=about("A date that has orders."))


class DraftRequestSchema(RequestSchema):
    loads_into = DraftRequest

    schedule_id = Identifier(metadata=about("A dated schedule, which replaces the orders on its dates."))
    closures = Items(
        fields.Nested(ClosureRequestSchema),
        0,
        limits.CLOSURES,
        metadata=about("The shifts that they hit are replaced at random. They bind later drafts too."),
    )
    lift = Items(Identifier(), 0, limits.CLOSURES, metadata=about("Ids of closures to end."))
    cancel = Items(
        Identifier(), 0, limits.HAND_CHANGES, metadata=about("Ids of shifts to drop with no replacement.")
    )
    moves = Items(fields.Nested(MoveSchema), 0, limits.HAND_CHANGES, metadata=about("Shifts placed by hand."))
    additions = Items(
        fields.Nested(AdditionSchema), 0, limits.HAND_CHANGES, metadata=about("Extra shifts, placed by hand.")
    )
    note = Text(metadata=about("Why. Only planners see it.", example="Snow on the pass"))


class PublicationSchema(RequestSchema):
    loads_into = Publication

    draft_id = Identifier(required=True)


class RevisionQuerySchema(PageQuerySchema):
    loads_into = RevisionQuery

    after = revision_field("Only the revisions after this one, such as a stale draft's `base_revision`.")


class ChangesSchema(ResponseSchema):
    added = many(OrderedShiftSchema, "In order of time.")
    removed = many(OrderedShiftSchema, "In order of time.")
    kept = fields.Integer(
        required=True, metadata=about("Shifts that stay, on all dates that are to come or that it changes.")
    )


class CostSchema(ResponseSchema):
    """The defender's value, as a mean over the amended periods, against attackers who know of the change."""

    periods = fields.Integer(required=True)
    before = fields.Float(required=True)
    after = fields.Float(required=True)
    best = fields.Float(metadata=about("If those periods were drawn anew, whole, under the closures."))
    month_periods = fields.Integer(metadata=about("In four weeks, or in the change if that is longer."))
    month_after = fields.Float(metadata=about("The mean over those, if the others are worth `before`."))
    month_best = fields.Float(metadata=about("The same for `best`."))


_WARNINGS = """What is lost, and what to check before publishing:

- `shift_lost`: a closed shift has no legal replacement.
- `rule_lost`: a period no longer keeps one of the game's rules.
- `pair_replaced`: an idle pair goes out in place of one that cannot.
- `placed_by_hand`: a shift is not random.
- `hand_shift_withdrawn`: the schedule replaces a shift that was placed by hand.
- `shift_under_way`: a closure covers a shift in progress, which stays.
- `short_notice`: a new shift begins within 24 hours, on a night that already had orders.
- `overlapping_shifts`, `booked_elsewhere`: a precinct has two shifts at once, in this sector or in two.
- `begun_nights_kept`, `split_week`: some nights keep the old orders, so that week may break the rules.
- `lifted_not_redrawn`: the orders still avoid a place whose closure is lifted.
- `other_timezone`: the schedule was drawn in a zone whose clocks differ from the sector's.
- `seeded_schedule`, `patterned_draw`: the schedule can be guessed, or follows a pattern.
- `bound_eased`, `bounds_dropped`: a minimum cover or a duty cannot be met, so the nearest one is used.
- `not_optimal`, `not_solved_again`: a solve ran out of time.
- `approximate_odds`: the shifts' chances were estimated from a sample.
- `arrests_gone`: one of the setup's arrest files was deleted.
- `not_learned`: the setup has no region or no arrests, so the last payoffs are used.
- `key_precinct_gone`: one of the sector's keys is for a precinct that the schedule lacks.
- `reported_post_gone`: the schedule lacks a post that has reports.
- `setup_kept`: later months will follow the setup, not this schedule.
- `no_change`: publishing would change nothing.

A monthly plan's draft can also carry its estimate's warnings. `booked_elsewhere` recognises a precinct by
its id or name, within about 2 km."""


class DraftNoticeSchema(NoticeSchema):
    date = fields.Date()
    shift_id = fields.String()
    rule = fields.String(metadata=about("The rule's name, or its number from 1."))
    sector_id = fields.String(metadata=about("The other sector, in `booked_elsewhere`."))
    starts_at = fields.DateTime(metadata=about("In the sector's time."))


class PlannedSchema(ResponseSchema):
    request = fields.Nested(PlanRequestSchema, required=True)
    setup_version = fields.Integer(required=True, metadata=about("The sector's, when this was planned."))
    first_date = fields.Date(required=True)
    last_date = fields.Date(required=True)
    game_id = fields.String(required=True, metadata=about("As solved with nothing closed."))
    estimate_id = fields.String(metadata=about("Absent if the payoffs were not estimated anew."))


class DraftSchema(ResponseSchema):
    id = fields.String(required=True)
    sector_id = fields.String(required=True)
    base_revision = fields.Integer(required=True, metadata=about("The revision that it changes."))
    created_at = moment("When it was asked for.", required=True)
    author = fields.String(metadata=about("The key's name."))
    note = fields.String()
    schedule_id = fields.String()
    request = fields.Nested(DraftRequestSchema)
    plan = fields.Nested(PlannedSchema, metadata=about("If it was made from the sector's setup."))
    redraw = fields.Nested(
        PlanRequestSchema,
        metadata=about(
            "Weeks that are worth planning again, once this is published. None begins within 24 hours."
        ),
    )
    shift_spread = fields.Integer(metadata=about("That of its schedule, if it has one."))
    publish_by = moment("It goes stale then, when the first shift that it changes begins.")
    closures = many(ClosureSchema, "Those that it adds.")
    lifted = many(ClosureSchema, "Those that it ends.")
    changes = fields.Nested(ChangesSchema, required=True)
    precincts = many(SchedulePrecinctSchema, "Those that it names.")
    targets = many(ScheduleTargetSchema, "Those that it names.")
    cost = fields.Nested(CostSchema)
    warnings = many(DraftNoticeSchema, _WARNINGS)


class DraftSummarySchema(JobMadeSummarySchema):
    sector_id = fields.String(required=True)
    author = fields.String()
    note = fields.String()
    schedule_id = fields.String()
    planned = fields.Boolean(metadata=about("True if it is made from the sector's setup."))
    setup_version = fields.Integer(metadata=about("The one that it was planned from."))
    automatic = fields.Boolean(metadata=about("True if `auto_draft` asked for it."))
    base_revision = fields.Integer()
    added = fields.Integer()
    removed = fields.Integer()
    published_as = fields.Integer(metadata=about("The revision that it became."))


class RevisionSchema(ResponseSchema):
    revision = fields.Integer(required=True, metadata={"example": 2})
    published_at = moment("When it came into force.", required=True)
    published_by = fields.String(metadata=about("The key's name."))
    drafted_by = fields.String()
    note = fields.String()
    draft_id = fields.String(required=True)
    schedule_id = fields.String()
    added = fields.Integer(required=True, metadata=about("Shifts."))
    removed = fields.Integer(required=True, metadata=about("Shifts."))
    closed = fields.Integer(required=True, metadata=about("Closures added."))
    lifted = fields.Integer(required=True, metadata=about("Closures ended."))


class RevisionDetailSchema(RevisionSchema):
    draft = fields.Nested(DraftSchema, required=True)
