"""Fine-tunes multilingual MiniLM, cut to French, and exports it in int8. Needs the `encoder` extra."""

import json
import random
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import torch
from onnxruntime.quantization import QuantType, quantize_dynamic
from tokenizers import Tokenizer
from torch.nn import functional
from transformers import AutoModel, AutoTokenizer
from wordfreq import top_n_list

from assistant.understanding.classifier import FLAG, head_columns
from assistant.understanding.encoder import MAX_TOKENS, NETWORK, OUTPUTS, TOKENIZER
from assistant.understanding.normaliser import Normaliser
from assistant.understanding.training.examples import UNKNOWN, Examples

PRETRAINED = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"
EPOCHS = 6
_FRENCH_WORDS = 60_000
_BATCH = 32
_PAD = 1
_SCALE = 16
_LOSS_WEIGHTS = {"nature": 1.0, "departure": 0.5, "place": 0.2, FLAG: 0.4}


class Network(torch.nn.Module):  # type: ignore[misc]
    def __init__(self, body: Any, outputs: int) -> None:
        super().__init__()
        self.body = body
        self.head = torch.nn.Linear(body.config.hidden_size, outputs)

    def embed(self, tokens: Any) -> Any:
        mask = tokens != _PAD
        states = self.body.embeddings(input_ids=tokens)
        for layer in self.body.encoder.layer:
            states = layer(states, attention_mask=(~mask[:, None, None, :]).to(states.dtype) * -1e4)
        return functional.normalize((states.float() * mask[..., None]).sum(1), dim=-1)

    def forward(self, tokens: Any) -> Any:
        return self.head(self.embed(tokens) * _SCALE).float()


def fit_encoder(examples: Examples, normaliser: Normaliser, folder: Path, report: Callable[[str], None]) -> None:
    torch.manual_seed(0)
    chance = random.Random(0)
    tokenizer, body = _cut_to_french(map(normaliser.accented, examples.texts))
    network = Network(body, len(examples.outputs))

    def batches(epoch: Examples, noise: bool) -> list[tuple[Any, Any]]:
        texts = [normaliser.accented(_garble(text, chance) if noise else text) for text in epoch.texts]
        return _batches([tokenizer.encode(text).ids[:MAX_TOKENS] for text in texts], epoch, chance)

    _start_head_at_class_centres(network, batches(examples, noise=False), examples.outputs)
    # Frozen word vectors keep their meaning for the words that no phrase uses.
    body.embeddings.requires_grad_(False)
    groups = [{"params": body.encoder.parameters(), "lr": 1.2e-4}, {"params": network.head.parameters(), "lr": 1e-3}]
    optimiser = torch.optim.AdamW(groups, weight_decay=0.01, fused=True)
    epochs = [batches(examples.amid_asides(0.12, seed), noise=True) for seed in range(EPOCHS)]
    steps = sum(map(len, epochs))
    schedule = torch.optim.lr_scheduler.LambdaLR(optimiser, lambda step: min((step + 1) / 150, 1 - step / steps))
    heads = {head: list(columns.values()) for head, columns in head_columns(examples.outputs).items()}
    network.train()
    for number, epoch in enumerate(epochs, 1):
        report(f"Encoder, epoch {number} of {EPOCHS}")
        for tokens, targets in epoch:
            with torch.autocast("cpu", torch.bfloat16):
                logits = network(tokens)
            _loss(logits, targets, heads).backward()
            optimiser.step()
            optimiser.zero_grad()
            schedule.step()
    _export(network.eval(), folder / NETWORK)
    (folder / TOKENIZER).write_text(tokenizer.to_str(), encoding="utf-8")
    (folder / OUTPUTS).write_text(json.dumps(examples.outputs), encoding="utf-8")


def _cut_to_french(texts: Iterable[str]) -> tuple[Any, Any]:
    """Keeps the pieces that our phrases and common French words use: about a twentieth of them."""
    whole = AutoTokenizer.from_pretrained(PRETRAINED).backend_tokenizer
    whole.no_padding()
    french = top_n_list("fr", _FRENCH_WORDS)
    samples = [*texts, *french, *(f"l'{word}" for word in french if word[0] in "aeéiouh")]
    used = {piece for sample in samples for piece in whole.encode(sample).ids}
    letters = {whole.token_to_id(letter) for letter in "abcdefghijklmnopqrstuvwxyz0123456789▁"}
    kept = sorted({0, 1, 2, 3} | used | letters)
    spec = json.loads(whole.to_str())
    spec["model"]["vocab"] = [spec["model"]["vocab"][piece] for piece in kept]
    # Our text is already normalised, and the original normaliser weighs 300 kB.
    spec |= {"added_tokens": [], "normalizer": None, "truncation": None}
    body = AutoModel.from_pretrained(PRETRAINED, attn_implementation="eager", attention_probs_dropout_prob=0.0)
    body.embeddings.word_embeddings = torch.nn.Embedding.from_pretrained(body.embeddings.word_embeddings.weight[kept])
    return Tokenizer.from_str(json.dumps(spec)), body


def _garble(text: str, chance: random.Random) -> str:
    """One text in five loses a letter, as typing and speech recognition do."""
    position = chance.randrange(len(text) or 1)
    inside_long_word = text[max(position - 2, 0) : position + 3].isalpha()
    return text[:position] + text[position + 1 :] if inside_long_word and chance.random() < 0.5 else text


def _batches(rows: list[list[int]], examples: Examples, chance: random.Random) -> list[tuple[Any, Any]]:
    """Texts of like length go together, so that little time is spent on padding."""
    order = sorted(range(len(rows)), key=lambda row: len(rows[row]) + chance.uniform(0, 4))
    groups = [order[start : start + _BATCH] for start in range(0, len(order), _BATCH)]
    chance.shuffle(groups)
    return [
        (
            torch.nn.utils.rnn.pad_sequence([torch.tensor(rows[row]) for row in group], True, _PAD),
            torch.tensor(examples.targets[group]).float(),
        )
        for group in groups
    ]


def _start_head_at_class_centres(network: Network, batches: list[tuple[Any, Any]], outputs: list[str]) -> None:
    """With hundreds of rare classes, a random head would take most of the epochs to find them."""
    with torch.no_grad(), torch.autocast("cpu", torch.bfloat16):
        vectors = torch.cat([network.eval().embed(tokens) for tokens, _ in batches]).float()
    members = torch.cat([targets == 1 for _, targets in batches]).float()
    network.head.weight.data = functional.normalize(members.T @ (vectors - vectors.mean(0)), dim=-1)
    network.head.bias.data = torch.tensor([-5.0 * output.startswith(FLAG) for output in outputs])


def _loss(logits: Any, targets: Any, heads: dict[str, list[int]]) -> Any:
    total = logits.new_zeros(())
    for head, columns in heads.items():
        own, wanted = logits[:, columns], targets[:, columns]
        if head == FLAG:
            each = functional.binary_cross_entropy_with_logits(own, wanted.clamp(min=0), reduction="none")
            each = each * (wanted != UNKNOWN)
        else:
            each = functional.cross_entropy(own, wanted.argmax(1), reduction="none", label_smoothing=0.05)
            each = each * (wanted[:, 0] != UNKNOWN)
        total = total + _LOSS_WEIGHTS[head] * each.sum() / len(logits)
    return total


def _export(network: Network, path: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        full = Path(scratch) / NETWORK
        sample = (torch.tensor([[0, 5, 6, 2]]),)
        torch.onnx.export(
            network, sample, full, input_names=["tokens"], dynamic_axes={"tokens": {1: "n"}}, dynamo=False
        )
        # Seven bits of range: eight overflow on processors without VNNI.
        quantize_dynamic(full, path, weight_type=QuantType.QInt8, per_channel=True, reduce_range=True)
