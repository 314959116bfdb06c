"""Mattermost's slash command and outgoing webhook."""

import hmac
import html
import json
import re

from fastapi import APIRouter, HTTPException, Request
from starlette.concurrency import run_in_threadpool

from assistant.channels.api.shared import AppMessageRouter, as_text, channel_disabled, form_fields, without_mentions
from assistant.channels.routing import Message
from assistant.drills.exercises import EXERCISE_TAG
from assistant.settings import ChannelSettings
from assistant.web.public import public

router = APIRouter()

_MARKUP = re.compile(r"[\\`*_~|#]|\](?=[(:])")
_LONGEST_ECHO = 500


@router.post("/mattermost/webhook", include_in_schema=False)
@public  # the token in the request is checked here
async def mattermost_webhook(request: Request, message_router: AppMessageRouter) -> dict[str, str]:
    """Answers a slash command or an outgoing webhook, after checking its token."""
    tokens = ChannelSettings.current().mattermost_token
    if not tokens:
        raise channel_disabled("CTA_MATTERMOST_TOKEN")
    fields = _parse_body(await request.body(), request.headers.get("content-type", ""))
    sent_token = fields.get("token") or request.headers.get("authorization", "").removeprefix("Token ")
    if not any(hmac.compare_digest(sent_token.encode(errors="replace"), token.encode()) for token in tokens):
        raise HTTPException(401, "Jeton Mattermost absent ou inconnu.")
    text, is_command = _without_trigger(fields), "command" in fields
    if text.startswith(EXERCISE_TAG) and not is_command:
        return {}  # our own answer to a slash command, in a channel that a webhook listens to
    sender = fields.get("user_id") or fields.get("user_name", "")
    name = fields.get("user_name") or sender
    message = Message(f"mattermost:{fields.get('channel_id', '')}", sender, f"mattermost:{name}", text)
    response = await run_in_threadpool(message_router.receive, message)
    answer = as_text(response.replies)
    if not is_command:
        return {"response_type": "post", "text": _escape(answer)}
    if not response.exercise:
        return {"response_type": "ephemeral", "text": _escape(answer)}
    # Mattermost does not show a slash command, and the team must see what the caller is answering.
    echo = f"{EXERCISE_TAG} {name} : {' '.join(message.text.split())[:_LONGEST_ECHO]}"
    return {"response_type": "in_channel", "text": _escape(f"{echo}\n\n{answer}")}


def _parse_body(body: bytes, content_type: str) -> dict[str, str]:
    if not content_type.lower().startswith("application/json"):
        return form_fields(body)
    try:
        sent = json.loads(body)
    except (ValueError, RecursionError):
        return {}
    return {name: value for name, value in sent.items() if isinstance(value, str)} if isinstance(sent, dict) else {}


def _without_trigger(fields: dict[str, str]) -> str:
    text, trigger = fields.get("text", "").strip(), fields.get("trigger_word", "")
    return text.removeprefix(trigger).lstrip(" :,") if trigger else text


def _escape(text: str) -> str:
    """The text with mentions, links and code spans disabled, Slack's « <!here> » included: Mattermost obeys it too."""
    return _MARKUP.sub(r"\\\g<0>", html.escape(without_mentions(text), quote=False))
