"""The headers that sign a delivery: our own, and those of Standard Webhooks."""

import base64
import binascii
import hmac
import time
from contextlib import suppress

_BASE64_PREFIX = "whsec_"


def signed_headers(secret: str, delivery_id: str, body: bytes) -> dict[str, str]:
    timestamp = str(int(time.time()))
    ours = hmac.digest(secret.encode(), f"{timestamp}.".encode() + body, "sha256")
    standard = hmac.digest(_standard_key(secret), f"{delivery_id}.{timestamp}.".encode() + body, "sha256")
    return {
        "X-CTA-Delivery": delivery_id,
        "X-CTA-Timestamp": timestamp,
        "X-CTA-Signature": f"sha256={ours.hex()}",
        "webhook-id": delivery_id,
        "webhook-timestamp": timestamp,
        "webhook-signature": f"v1,{base64.b64encode(standard).decode()}",
    }


def _standard_key(secret: str) -> bytes:
    """A secret in the standard's own form is decoded. Any other is the key as it stands."""
    if secret.startswith(_BASE64_PREFIX):
        with suppress(binascii.Error):
            return base64.b64decode(secret.removeprefix(_BASE64_PREFIX).encode() + b"==")
    return secret.encode()
