"""From files of phrases and calls to a model folder."""

import hashlib
import random
import shutil
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from assistant import paths
from assistant.doctrine import Doctrine, load_doctrine
from assistant.errors import CtaError
from assistant.understanding.encoder import ENCODER_FILES, LOWER, Encoder
from assistant.understanding.lexicon import Lexicon
from assistant.understanding.model import LEXICON, LINEAR_FACTS, LINEAR_NATURES, MANIFEST, Manifest, Model
from assistant.understanding.normaliser import Normaliser, unpunctuated
from assistant.understanding.outputs import VITAL, sign_outputs
from assistant.understanding.training import phrases, recipe
from assistant.understanding.training.calibration import fit_blend, unfitted
from assistant.understanding.training.corpus import lexicon_of, read_corpus
from assistant.understanding.training.examples import Example, ExampleMaker
from assistant.understanding.training.fit_linear import fit_facts, fit_natures
from assistant.understanding.training.labelled import LabelledCall
from assistant.understanding.training.variations import varied

# One phrase of the service's own is learnt this many times.
_OWN_COPIES = 5


def shipped_data() -> list[Path]:
    return [*phrases.shipped_files(), *recipe.call_files()]


def train_model(
    folder: Path,
    own_files: Sequence[Path] = (),
    *,
    tune_encoder: bool = False,
    learn_held_out: bool = True,
    report: Callable[[str], None] = lambda step: None,
) -> Manifest:
    """Writes a model to `folder`. Unless `tune_encoder` is set, the shipped encoder is reused as it is.

    The blend is fitted on the validation split. The linear models then learn that split too, unless
    `learn_held_out` is off, which leaves them fit for measuring.
    """
    report("Reading the phrases and calls")
    doctrine, files = load_doctrine(), [*shipped_data(), *own_files]
    corpus = read_corpus(files, doctrine)
    own = [replace(call, held_out=False) for file in own_files for call in corpus.pop(file, ())]
    shipped = [call for calls in corpus.values() for call in calls]
    shipped_lexicon = lexicon_of(shipped)
    lexicon = lexicon_of([*shipped, *own]) if own else shipped_lexicon
    folder.mkdir(parents=True, exist_ok=True)
    _provide_encoder(folder, doctrine, own_files, tune_encoder, report)

    normaliser = Normaliser(lexicon)
    maker = ExampleMaker(doctrine, normaliser, recipe.load_recipe())
    learnt = maker(_with_variations(call for call in (*shipped, *own * _OWN_COPIES) if not call.held_out))
    held_out = [call for call in shipped if call.held_out]
    manifest = Manifest(
        version="",
        data_digest=recipe.data_digest(files),
        facts=maker.facts,
        natures=maker.natures,
        calls_by_nature=calls_by_nature(shipped, maker.natures),
        signs=sign_outputs(doctrine),
        alone=unfitted(len(maker.facts)),
        corrected=_corrected(own, normaliser, shipped_lexicon, sign_outputs(doctrine)),
    )

    report("Fitting the linear models")
    model = Model(manifest, lexicon, fit_facts(learnt, maker), fit_natures(learnt, maker), None)
    report("Calibrating on the validation split")
    validation, counts = maker(held_out), _counts(learnt, len(maker.facts))
    manifest.alone = fit_blend(model, validation, counts)
    if (folder / LOWER).exists():
        encoder = Encoder(folder, lexicon, maker.facts, maker.natures)
        manifest.with_encoder = fit_blend(replace(model, encoder=encoder), validation, counts)
    if learn_held_out:
        report("Fitting the linear models on all the data")
        everything = learnt + maker(_with_variations(held_out))
        model = replace(model, linear_facts=fit_facts(everything, maker), linear_natures=fit_natures(everything, maker))

    model.linear_facts.save(folder / LINEAR_FACTS)
    model.linear_natures.save(folder / LINEAR_NATURES)
    (folder / LEXICON).write_text(str(lexicon), encoding="utf-8")
    weights = model.linear_facts.weights.tobytes() + model.linear_natures.weights.tobytes()
    manifest.version = hashlib.sha256(weights + manifest.model_dump_json().encode()).hexdigest()[:12]
    (folder / MANIFEST).write_text(manifest.model_dump_json() + "\n", encoding="utf-8")
    return manifest


def _provide_encoder(
    folder: Path, doctrine: Doctrine, own_files: Sequence[Path], tune: bool, report: Callable[[str], None]
) -> None:
    if tune:
        try:
            from assistant.understanding.training.fit_encoder import fit_encoder
        except ModuleNotFoundError as error:
            raise CtaError(f'tuning the encoder needs {error.name}: pip install ".[encoder]"') from error
        fit_encoder(doctrine, recipe.load_recipe(), own_files, folder, paths.home() / "checkpoints", report)
    elif (paths.MODELS / LOWER).exists() and not (folder / LOWER).exists():
        for name in ENCODER_FILES:
            shutil.copyfile(paths.MODELS / name, folder / name)


def _with_variations(calls: Iterable[LabelledCall]) -> list[LabelledCall]:
    """Each call, and a copy of it where chance changes it."""
    chance = random.Random(0)
    return [each for call in calls for each in dict.fromkeys([call, varied(call, chance)])]


def calls_by_nature(calls: Sequence[LabelledCall], natures: Sequence[str]) -> list[int]:
    counts = Counter(call.turns[-1].nature for call in calls if call.fully_labelled)
    return [counts[nature] for nature in natures]


def _counts(examples: Sequence[Example], outputs: int) -> np.ndarray:
    given = [column for example in examples for passage in example.passages for column in passage.given]
    return np.bincount(given, minlength=outputs)


def _corrected(
    own: Sequence[LabelledCall], normaliser: Normaliser, shipped: Lexicon, signs: Sequence[str]
) -> dict[str, list[str]]:
    """Each of the service's phrases with its labels, and each word that they alone use, if always for one nature."""
    whole: dict[str, list[str]] = {}
    natures: dict[str, set[str]] = defaultdict(set)
    for turn in (call.turns[0] for call in own if len(call.turns) == 1):
        words = unpunctuated(normaliser.words(turn.text))
        if turn.nature:
            facts = [label.output for label in turn.labels if ":" in label.output]
            unnamed_sign = any(label.output == VITAL for label in turn.labels) and set(signs).isdisjoint(facts)
            whole[" ".join(words)] = [turn.nature, *facts, *["other_distress:yes"] * unnamed_sign]
            for word in (word for word in words if word.isalpha() and word not in shipped):
                natures[word].add(turn.nature)
    return {word: [*codes] for word, codes in natures.items() if len(codes) == 1} | whole
