"""What-ifs: a game's value with more or fewer patrols."""

from flask import Response

from schemas.common.listing import PageQuery, PageQuerySchema, page_of
from schemas.game.models import Border
from schemas.what_if.checks import patrol_counts
from schemas.what_if.models import WhatIfRequest
from schemas.what_if.schema import WhatIfRequestSchema, WhatIfSchema, WhatIfSummarySchema
from service.backend import documents
from service.http.answers import answer, answer_part, delete_document
from service.http.blueprint import Blueprint
from service.http.submissions import start_job
from worker.jobs.catalog import WHAT_IF
from worker.store.kinds import GAMES, WHAT_IFS

blueprint = Blueprint("what-ifs", "What each further pair of precincts buys.")

WhatIfPageSchema = page_of(WhatIfSummarySchema)


@blueprint.post("/games/<game_id>/what-ifs")
@blueprint.arguments(WhatIfRequestSchema, required=False, example={"min_patrols": 2, "max_patrols": 4})
@blueprint.starts_job()
def create_what_if(request: WhatIfRequest, game_id: str) -> Response:
    """Solve a game for each number of patrols in a range

    With an empty body, the range lies around the game's own number.
    """
    border = documents().load(GAMES, game_id, "game", Border)
    counts = patrol_counts(request, border.patrols)
    return start_job(
        WHAT_IF,
        parent_id=game_id,
        request=request,
        summary={"min_patrols": counts[0], "max_patrols": counts[-1]},
        time_limit_seconds=request.time_limit_seconds or border.solver.time_limit_seconds,
    )


@blueprint.get("/games/<game_id>/what-ifs")
@blueprint.arguments(PageQuerySchema, location="query")
@blueprint.response(200, WhatIfPageSchema)
def list_game_what_ifs(query: PageQuery, game_id: str) -> Response:
    """List a game's what-ifs"""
    return answer(documents().page(WHAT_IFS, query, parent_id=game_id))


@blueprint.get("/what-ifs")
@blueprint.arguments(PageQuerySchema, location="query")
@blueprint.response(200, WhatIfPageSchema)
def list_what_ifs(query: PageQuery) -> Response:
    """List what-ifs"""
    return answer(documents().page(WHAT_IFS, query))


@blueprint.get("/what-ifs/<what_if_id>")
@blueprint.response(200, WhatIfSchema)
def get_what_if(what_if_id: str) -> Response:
    """Get the value for each number of patrols"""
    return answer_part(WHAT_IFS, what_if_id, "what_if")


@blueprint.delete("/what-ifs/<what_if_id>")
@blueprint.response(204)
def delete_what_if(what_if_id: str) -> Response:
    """Delete a what-if"""
    return delete_document(WHAT_IFS, what_if_id)
