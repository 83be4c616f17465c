"""Sign-in by OpenID Connect. It ends in a key that expires, so no request is trusted for its cookies."""

import datetime
import hmac
import logging
import math
from collections.abc import Mapping
from typing import Any

from authlib.common.errors import AuthlibBaseError
from authlib.integrations.flask_client import OAuth
from flask import Flask, g, redirect, request, session
from joserfc.errors import JoseError
from requests import RequestException
from werkzeug import Response

from schemas.access.checks import tidy_name
from schemas.access.models import Rights
from schemas.common import limits
from service.backend import backend
from service.http.answers import answer
from service.http.problems import ProblemError
from worker.settings import Settings
from worker.store.audit import Actor

TIMEOUT_SECONDS = 10
TO_FINISH = datetime.timedelta(minutes=10)

log = logging.getLogger(__name__)


def register_sign_in(app: Flask, settings: Settings) -> None:
    assert settings.oidc_issuer
    assert settings.oidc_client_secret
    assert settings.public_url
    app.config.update(
        # The cookie holds only a sign-in that is under way. Every API process must be able to read it.
        SECRET_KEY=hmac.digest(settings.oidc_client_secret.encode(), b"ronda sign-in cookie", "sha256"),
        PERMANENT_SESSION_LIFETIME=TO_FINISH,
        SESSION_COOKIE_NAME="ronda_sign_in",
        SESSION_COOKIE_PATH="/sign-in/",
        SESSION_COOKIE_SAMESITE="Lax",
        SESSION_COOKIE_SECURE=settings.public_url.startswith("https:"),
    )
    provider = OAuth(app).register(
        "provider",
        client_id=settings.oidc_client_id,
        client_secret=settings.oidc_client_secret,
        server_metadata_url=f"{settings.oidc_issuer.rstrip('/')}/.well-known/openid-configuration",
        client_kwargs={
            "scope": settings.oidc_scopes,
            "code_challenge_method": "S256",
            "default_timeout": TIMEOUT_SECONDS,
        },
    )

    def failure(reason: str, error: Exception | None = None) -> Response:
        """An error's text may quote a token, so only its kind is logged."""
        cause = type(error).__name__ if error else reason
        log.warning("sign-in failed", extra={"request_id": g.request_id, "cause": cause})
        return redirect(f"/#sign-in/{reason}")

    @app.get("/sign-in/start")
    def start_sign_in() -> Response:
        session.clear()
        try:
            started: Response = provider.authorize_redirect(f"{settings.public_url}/sign-in/callback")
        except RequestException as error:
            return failure("provider_down", error)
        return started

    @app.get("/sign-in/callback")
    def finish_sign_in() -> Response:
        try:
            claims = _claims(provider, settings.oidc_groups_claim)
        except RequestException as error:
            return failure("provider_down", error)
        except (AuthlibBaseError, JoseError) as error:
            return failure("not_confirmed", error)
        if (rights := rights_of_groups(_groups(claims, settings.oidc_groups_claim), settings)) is None:
            return failure("no_group")
        names = (
            tidy_name(str(claims.get(each) or "")) for each in ("name", "preferred_username", "email", "sub")
        )
        name, seconds = next(filter(None, names), "?"), math.ceil(3600 * settings.sign_in_hours)
        subject, actor = f"{claims['iss']} {claims['sub']}", Actor(request_id=g.request_id)
        key = backend().keys.sign_in(subject, name[: limits.PERSON_NAME_LENGTH], rights, seconds, actor)
        if key is None:
            return failure("removed")
        session["key"] = key
        return redirect("/#sign-in/done")

    @app.post("/sign-in/key")
    def hand_over_key() -> Response:
        if request.origin != settings.public_url or "key" not in session:
            raise ProblemError(403, "not_signed_in", "No sign-in has just ended in this browser.")
        return answer({"key": session.pop("key")})


def _claims(provider: Any, groups_claim: str) -> Mapping[str, Any]:
    """Those of the ID token. Many providers tell the name and the groups only when asked."""
    token = provider.authorize_access_token()
    if not (claims := token.get("userinfo")):
        raise AuthlibBaseError("no_id_token")
    is_whole = _groups(claims, groups_claim) and "name" in claims
    if not is_whole and "userinfo_endpoint" in provider.load_server_metadata():
        more = provider.userinfo(token=token)
        claims = {**more, **claims} if more.get("sub") == claims["sub"] else claims
    return dict(claims)


def _groups(claims: Mapping[str, Any], name: str) -> list[str]:
    """A name with dots may lead into nested claims, as `realm_access.roles` does."""
    found: Any = claims
    for step in [name] if name in claims else name.split("."):
        found = found.get(step) if isinstance(found, Mapping) else None
    return [each for each in (found if isinstance(found, list) else [found]) if isinstance(each, str)]


def rights_of_groups(groups: list[str], settings: Settings) -> Rights | None:
    """A person has one role, the higher, in the sectors for which his groups give him that one."""
    granted = [settings.oidc_groups[each] for each in groups if each in settings.oidc_groups]
    own = [each for each in granted if each.role == "planner"] or granted
    if not own:
        return None
    sector_ids = sorted({sector_id for each in own for sector_id in each.sector_ids or ()})
    return Rights(
        role=own[0].role, sector_ids=tuple(sector_ids) if all(each.sector_ids for each in own) else None
    )
