"""Turns Whisper's published weights into a CTranslate2 model. The library's own converter would need PyTorch."""

import json
import shutil
from pathlib import Path
from typing import Any

import numpy as np
from ctranslate2.specs import WhisperSpec
from numpy.typing import NDArray
from safetensors.numpy import load_file

SOURCE_FILES = ("config.json", "generation_config.json", "tokenizer.json", "model.safetensors")

Weights = dict[str, NDArray[np.float32]]


def convert(source: Path, target: Path) -> None:
    """Writes into `target` the int8 model made from the SOURCE_FILES in `source`."""
    config, generation, tokenizer = (json.loads((source / name).read_bytes()) for name in SOURCE_FILES[:3])
    weights: Weights = {
        name.removeprefix("model."): tensor.astype(np.float32, copy=False)
        for name, tensor in load_file(source / "model.safetensors").items()
    }
    spec = WhisperSpec(
        config["encoder_layers"],
        config["encoder_attention_heads"],
        config["decoder_layers"],
        config["decoder_attention_heads"],
    )
    _fill_encoder(spec.encoder, weights)
    _fill_decoder(spec.decoder, weights)
    spec.config.suppress_ids = generation["suppress_tokens"]
    spec.config.suppress_ids_begin = generation["begin_suppress_tokens"]
    spec.config.lang_ids = sorted(generation["lang_to_id"].values())
    spec.register_vocabulary(_vocabulary(tokenizer, config["vocab_size"]))
    spec.validate()
    spec.optimize(quantization="int8")
    spec.save(str(target))
    shutil.copyfile(source / "tokenizer.json", target / "tokenizer.json")


def _fill_encoder(encoder: Any, weights: Weights) -> None:
    _fill_affine(encoder.conv1, weights, "encoder.conv1")
    _fill_affine(encoder.conv2, weights, "encoder.conv2")
    _fill_stack(encoder, weights, "encoder")


def _fill_decoder(decoder: Any, weights: Weights) -> None:
    decoder.embeddings.weight = decoder.projection.weight = weights["decoder.embed_tokens.weight"]
    _fill_stack(decoder, weights, "decoder")
    for number, layer in enumerate(decoder.layer):
        name = f"decoder.layers.{number}.encoder_attn"
        _fill_norm(layer.attention.layer_norm, weights, f"{name}_layer_norm")
        _fill_affine(layer.attention.linear[0], weights, f"{name}.q_proj")
        _fill_affine(layer.attention.linear[1], weights, f"{name}.k_proj", f"{name}.v_proj")
        _fill_affine(layer.attention.linear[2], weights, f"{name}.out_proj")


def _fill_stack(stack: Any, weights: Weights, side: str) -> None:
    """Fills the layers that the encoder and the decoder have in common."""
    stack.position_encodings.encodings = weights[f"{side}.embed_positions.weight"]
    _fill_norm(stack.layer_norm, weights, f"{side}.layer_norm")
    for number, layer in enumerate(stack.layer):
        name = f"{side}.layers.{number}"
        _fill_norm(layer.self_attention.layer_norm, weights, f"{name}.self_attn_layer_norm")
        _fill_affine(layer.self_attention.linear[0], weights, *(f"{name}.self_attn.{part}_proj" for part in "qkv"))
        _fill_affine(layer.self_attention.linear[1], weights, f"{name}.self_attn.out_proj")
        _fill_norm(layer.ffn.layer_norm, weights, f"{name}.final_layer_norm")
        _fill_affine(layer.ffn.linear_0, weights, f"{name}.fc1")
        _fill_affine(layer.ffn.linear_1, weights, f"{name}.fc2")


def _fill_affine(layer: Any, weights: Weights, *names: str) -> None:
    """Sets a layer's weight and bias. Several names are fused into one matrix. Whisper's keys have no bias."""
    matrices = [weights.pop(f"{name}.weight") for name in names]
    layer.weight = np.concatenate(matrices)
    layer.bias = np.concatenate([weights.get(f"{name}.bias", np.zeros(len(matrices[0]), np.float32)) for name in names])


def _fill_norm(layer: Any, weights: Weights, name: str) -> None:
    layer.gamma, layer.beta = weights[f"{name}.weight"], weights[f"{name}.bias"]


def _vocabulary(tokenizer: dict[str, Any], size: int) -> list[str]:
    ids = tokenizer["model"]["vocab"] | {token["content"]: token["id"] for token in tokenizer["added_tokens"]}
    tokens: list[str] = sorted(ids, key=ids.get)
    # Older tokenizers leave out the timestamps, which come last.
    return tokens + [f"<|{step * 0.02:.2f}|>" for step in range(size - len(tokens))]
