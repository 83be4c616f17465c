"""The blueprint that every resource uses. It documents what all routes have in common."""

import re
from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

import flask_smorest
from flask import g

from schemas.job.schema import JobNoticeSchema, JobSchema
from service.http.parser import Parser

View = TypeVar("View", bound=Callable[..., Any])

MORE_PARAMETERS = "x-more-parameters"
LOCATION = {"Location": {"description": "Where to get it.", "schema": {"type": "string"}}}
RETRY_AFTER = {"Retry-After": {"description": "Seconds to wait.", "schema": {"type": "integer"}}}
ETAG = {"ETag": {"description": "Stands for what is shown.", "schema": {"type": "string"}}}
_IF_NONE_MATCH = {
    "name": "If-None-Match",
    "in": "header",
    "description": "The ETag of the last answer.",
    "schema": {"type": "string"},
}


def if_match(description: str) -> dict[str, Any]:
    return {"name": "If-Match", "in": "header", "description": description, "schema": {"type": "string"}}


class Blueprint(flask_smorest.Blueprint):  # type: ignore[misc]
    """A view's name, in camel case, is its operation id; its docstring gives the summary."""

    ARGUMENTS_PARSER = Parser()

    def __init__(self, name: str, description: str, url_prefix: str = "/v1") -> None:
        super().__init__(name, __name__, url_prefix=url_prefix, description=description)

    def get(self, rule: str) -> Callable[[View], View]:
        return self._operation(rule, "GET")

    def post(self, rule: str) -> Callable[[View], View]:
        return self._operation(rule, "POST")

    def put(self, rule: str) -> Callable[[View], View]:
        return self._operation(rule, "PUT")

    def patch(self, rule: str) -> Callable[[View], View]:
        return self._operation(rule, "PATCH")

    def delete(self, rule: str) -> Callable[[View], View]:
        return self._operation(rule, "DELETE")

    def _operation(self, rule: str, method: str) -> Callable[[View], View]:
        def register(view: View) -> View:
            name = re.sub(r"_(.)", lambda match: match[1].upper(), view.__name__)
            self.route(rule, methods=[method])(self.doc(operationId=name)(view))
            return view

        return register

    def arguments(self, schema: Any, **options: Any) -> Callable[[View], View]:
        return cast(Callable[[View], View], super().arguments(schema, **options))

    def response(self, status_code: int, schema: Any = None, **options: Any) -> Callable[[View], View]:
        return cast(Callable[[View], View], super().response(status_code, schema, **options))

    def alt_response(self, status_code: int, response: Any = None, **options: Any) -> Callable[[View], View]:
        return cast(Callable[[View], View], super().alt_response(status_code, response, **options))

    def doc(self, **fields: Any) -> Callable[[View], View]:
        """`parameters` are added to those of `arguments`, which flask-smorest would replace."""
        if "parameters" in fields:
            fields[MORE_PARAMETERS] = fields.pop("parameters")
        return cast(Callable[[View], View], super().doc(**fields))

    def takes_up_to(self, most_bytes: int) -> Callable[[View], View]:
        """Raises the limit on a JSON body. It goes above `arguments`."""

        def decorate(view: View) -> View:
            @wraps(view)
            def limited(*arguments: Any, **named: Any) -> Any:
                g.most_body_bytes = most_bytes
                return view(*arguments, **named)

            return cast(View, limited)

        return decorate

    def starts_job(self) -> Callable[[View], View]:
        """Documents a view that returns `start_job(...)`."""
        stored = self.response(
            202, JobSchema, description="The job is stored.", headers=LOCATION | RETRY_AFTER
        )
        return lambda view: self.notifies(JobNoticeSchema)(stored(view))

    def notifies(self, body: Any, address: str = "$request.query.callback_url") -> Callable[[View], View]:
        """Documents what is later posted to a `callback_url`."""
        notice = {
            "description": "Signed as Standard Webhooks are, in `webhook-id`, `-timestamp` and `-signature`.",
            "requestBody": {"required": True, "content": {"application/json": {"schema": body}}},
            "responses": {"2XX": {"description": "Taken. After any other answer it is sent again."}},
        }
        return self.doc(callbacks={"notice": {f"{{{address}}}": {"post": notice}}})

    def conditional(self) -> Callable[[View], View]:
        """Documents a view that answers 304 to the ETag of its last answer."""
        unchanged = {"description": "Nothing has changed.", "headers": ETAG}
        return self.doc(parameters=[_IF_NONE_MATCH], responses={200: {"headers": ETAG}, 304: unchanged})

    def creates(self, schema: Any) -> Callable[[View], View]:
        """Documents a view that returns `store_document(...)`."""
        return self.response(201, schema, headers=LOCATION)

    def problem(self, status: int) -> Callable[[View], View]:
        """Documents an error beyond those that `service.http.openapi` infers."""
        return self.alt_response(status, f"Problem{status}")
