"""Slack's slash command."""

import asyncio
import hashlib
import hmac
import html
import logging
import re
import ssl
import time
from collections.abc import Awaitable

import httpx
from fastapi import APIRouter, BackgroundTasks, HTTPException, Request

from assistant.channels.api.shared import AppMessageRouter, as_text, channel_disabled, form_fields, without_mentions
from assistant.channels.routing import ChatResponse, Message
from assistant.settings import ChannelSettings
from assistant.web.public import public

MAX_SKEW_SECONDS = 300
# Slack gives up after three seconds, network time included.
REPLY_TIMEOUT_SECONDS = 2.5
_POST_TIMEOUT_SECONDS = 10
# A reply holds a caller's words: it goes to this host and no other, whatever a request names.
_RESPONSE_URL = re.compile(r"https://hooks\.slack\.com/[\w/%.=-]{1,500}", re.ASCII)
_TOO_SLOW = (
    "Le serveur est lent : votre message est encore en cours de traitement. "
    "Si la réponse ne suit pas, tapez « engins » et « consignes » pour un appel, ou « répétez » en exercice."
)

log = logging.getLogger(__name__)
router = APIRouter()


def is_signed(secret: str, timestamp: str, body: bytes, signature: str, now: float) -> bool:
    """Whether a request has a valid and recent Slack signature."""
    if not (timestamp.isascii() and timestamp.isdigit() and len(timestamp) < 20):
        return False
    digest = hmac.new(secret.encode(), f"v0:{timestamp}:".encode() + body, hashlib.sha256).hexdigest()
    matches = hmac.compare_digest(f"v0={digest}".encode(), signature.encode())
    return matches and abs(now - int(timestamp)) <= MAX_SKEW_SECONDS


@router.post("/slack/webhook", include_in_schema=False)
@public  # the signature is checked here
async def slack_webhook(
    request: Request, message_router: AppMessageRouter, afterwards: BackgroundTasks
) -> dict[str, str | bool]:
    """Answers a slash command, after checking its signature."""
    secret = ChannelSettings.current().slack_signing_secret
    if not secret:
        raise channel_disabled("CTA_SLACK_SIGNING_SECRET")
    body, headers = await request.body(), request.headers
    fields = form_fields(body)
    if fields.get("ssl_check") == "1":
        return {}  # Slack is only looking at our certificate
    timestamp, signature = headers.get("x-slack-request-timestamp", ""), headers.get("x-slack-signature", "")
    if not is_signed(secret, timestamp, body, signature, time.time()):
        raise HTTPException(401, "Signature Slack absente, fausse ou vieille de plus de cinq minutes.")
    sender = fields.get("user_id", "")
    message = Message(
        room=f"slack:{fields.get('team_id', '')}:{fields.get('channel_id', '')}",
        sender=sender,
        name=f"slack:{fields.get('user_name') or sender}",
        text=fields.get("text", "").replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&"),
    )
    work = asyncio.create_task(asyncio.to_thread(message_router.receive, message))
    try:
        # Shielded, so that a message which waits too long for its thread is still stored.
        return _slack_reply(await asyncio.wait_for(asyncio.shield(work), REPLY_TIMEOUT_SECONDS))
    except TimeoutError:
        if _RESPONSE_URL.fullmatch(url := fields.get("response_url", "")):
            afterwards.add_task(_post_late_reply, url, work)
        return _slack_message(_TOO_SLOW, in_channel=False)


def transport() -> httpx.AsyncBaseTransport:
    """The way to Slack. Like the webhook's, it trusts the machine's authorities and follows no proxy or redirect."""
    return httpx.AsyncHTTPTransport(verify=ssl.create_default_context())


async def _post_late_reply(url: str, work: Awaitable[ChatResponse]) -> None:
    request = httpx.Request("POST", url, json=_slack_reply(await work))
    try:
        # Not through a client, which would log the URL: whoever has it can write to the channel.
        async with asyncio.timeout(_POST_TIMEOUT_SECONDS), transport() as slack:
            answer = await slack.handle_async_request(request)
            await answer.aclose()
    except (httpx.HTTPError, TimeoutError) as error:
        log.warning("a late reply did not reach Slack: %s", type(error).__name__)
        return
    if not answer.is_success:
        log.warning("Slack refused a late reply: HTTP %s", answer.status_code)


def _slack_reply(response: ChatResponse) -> dict[str, str | bool]:
    return _slack_message(as_text(response.replies), in_channel=response.exercise)


def _slack_message(text: str, *, in_channel: bool) -> dict[str, str | bool]:
    escaped = html.escape(without_mentions(text), quote=False)
    return {"response_type": "in_channel" if in_channel else "ephemeral", "text": escaped, "mrkdwn": False}
